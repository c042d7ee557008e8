#include "classfile/classpath/zip_archive.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "classfile/classpath/class_path_entry.h"
#include "classfile/classpath/libzip.h"
#include "classfile/classpath/sliced_read.h"
#include "support/files.h"
#include "support/text.h"

namespace rtjvm::classfile {
namespace {

constexpr std::size_t kInflateSlice = 1024;
constexpr Work kInflateWorkPerByte = 2;
constexpr Work kOpenEntryWork = kWorkChunk;

// The records at the end of an archive, in the order in which they stand there.
constexpr std::size_t kZip64EndSize = 56;
constexpr std::size_t kZip64LocatorSize = 20;
constexpr std::size_t kZipEndSize = 22;
constexpr std::size_t kMaxZipComment = 0xFFFF;

std::uint64_t zipNumberAt(std::string_view bytes, std::size_t offset, std::size_t width) {
    std::uint64_t value = 0;
    for (std::size_t i = width; i-- > 0;) {
        value = value << 8 | static_cast<std::uint8_t>(bytes[offset + i]);
    }
    return value;
}

/// How far the end record at `end` in `tail` believes itself to be from the archive's start, and
/// where in `tail` it is. With zip64, that format's own end record counts.
std::pair<std::uint64_t, std::size_t> statedAndActualEnd(std::string_view tail, std::size_t end) {
    if (end >= kZip64EndSize + kZip64LocatorSize) {
        const std::size_t locator = end - kZip64LocatorSize;
        if (tail.substr(locator).starts_with("PK\6\7")) {
            return {zipNumberAt(tail, locator + 8, 8), locator - kZip64EndSize};
        }
    }
    return {zipNumberAt(tail, end + 12, 4) + zipNumberAt(tail, end + 16, 4), end};
}

/// The number of bytes in front of the archive. libzip takes offsets from the start of the file,
/// but `cat script app.jar` leaves them counting from the start of the archive.
std::uint64_t zipPrefixLength(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status{};
    if (!file || fstat(file.get(), &status) != 0) {
        throw ClassPathError(concat({"cannot read ", path, ": ", std::strerror(errno)}));
    }
    const auto size = static_cast<std::uint64_t>(status.st_size);
    std::string tail(
        std::min(size, kZip64EndSize + kZip64LocatorSize + kZipEndSize + kMaxZipComment), '\0');
    const std::uint64_t tailStart = size - tail.size();
    if (tail.size() >= kZipEndSize &&
        pread(file.get(), tail.data(), tail.size(), static_cast<off_t>(tailStart)) > 0) {
        // A comment may hold the signature too, so take the last record that makes sense.
        for (std::size_t end = tail.size() - kZipEndSize + 1;
             end > 0 && (end = tail.rfind("PK\5\6", end - 1)) != std::string::npos;) {
            const auto [stated, actual] = statedAndActualEnd(tail, end);
            if (stated <= tailStart + actual) {
                return tailStart + actual - stated;
            }
        }
    }
    throw ClassPathError(concat({path, " is not a jar, or it is cut short"}));
}

}  // namespace

ZipArchive::ZipArchive(std::string path) : path_(std::move(path)) {
    const std::uint64_t prefix = zipPrefixLength(path_);
    libzip_ = std::make_unique<Libzip>();
    zip_error_t error{};
    if (zip_source_t* source = libzip_->createFileSource(path_.c_str(), prefix, -1, &error)) {
        archive_ = libzip_->open(source, ZIP_RDONLY, &error);
        if (archive_ != nullptr) {
            indices_.reserve(size());
            for (std::size_t index = 0; index < size(); ++index) {
                indices_[name(index)] = index;
            }
            return;
        }
        libzip_->freeSource(source);
    }
    const std::string message = concat({path_, " is damaged: ", libzip_->errorText(&error)});
    libzip_->freeError(&error);
    throw ClassPathError(message);
}

ZipArchive::~ZipArchive() { libzip_->discard(archive_); }

std::size_t ZipArchive::size() const {
    return static_cast<std::size_t>(libzip_->entryCount(archive_, 0));
}

std::string_view ZipArchive::name(std::size_t index) const {
    const char* name = libzip_->entryName(archive_, index, ZIP_FL_ENC_RAW);
    return name == nullptr ? "" : name;
}

std::optional<std::size_t> ZipArchive::find(std::string_view name) const {
    const auto found = indices_.find(name);
    return found == indices_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> ZipArchive::findIgnoringCase(std::string_view wanted) const {
    std::optional<std::size_t> found = find(wanted);
    for (std::size_t index = size(); !found && index-- > 0;) {
        if (equalsIgnoringCase(name(index), wanted)) {
            found = index;
        }
    }
    return found;
}

std::vector<std::uint8_t> ZipArchive::read(std::size_t index, WorkMeter& meter) const {
    meter.charge(kOpenEntryWork);
    const std::string where = concat({name(index), " in ", path_});
    const std::unique_ptr<zip_file_t, decltype(libzip_->closeEntry)> entry(
        libzip_->openEntry(archive_, index, 0), libzip_->closeEntry);
    zip_stat_t description;
    if (!entry || libzip_->describeEntry(archive_, index, 0, &description) != 0) {
        throw ClassPathError(concat({where, ": ", libzip_->archiveError(archive_)}));
    }
    return readSliced(where, description.size, kInflateSlice, [&](std::span<std::uint8_t> buffer) {
        const zip_int64_t count = libzip_->readEntry(entry.get(), buffer.data(), buffer.size());
        if (count < 0) {
            throw ClassPathError(concat({where, ": ", libzip_->entryError(entry.get())}));
        }
        meter.charge(count * kInflateWorkPerByte);
        return static_cast<std::size_t>(count);
    });
}

}  // namespace rtjvm::classfile
