#include "classfile/classpath/library_image.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <vector>

#include "support/files.h"
#include "support/text.h"

namespace rtjvm::classfile {
namespace {

using ImageMagic = std::array<char, 8>;
constexpr ImageMagic kImageMagic = {'r', 't', 'j', 'v', 'm', 'l', 'i', '1'};

struct ImageHeader {
    ImageMagic magic;
    std::uint32_t fileSize;
    std::uint32_t slotCount;  ///< A power of two. Some slots are always empty.
};

struct ImageSlot {
    std::uint32_t hash;
    std::uint32_t offset;  ///< Zero in an empty slot.
};

struct ImageRecord {
    std::uint32_t nameLength;
    std::uint32_t contentsLength;
};

/// FNV-1a, which can go on from one piece of a name to the next.
std::uint32_t hashImageName(std::string_view piece, std::uint32_t hash = 2166136261U) {
    for (const char character : piece) {
        hash = (hash ^ static_cast<std::uint8_t>(character)) * 16777619U;
    }
    return hash;
}

std::size_t imageSlotOffset(std::size_t slot) {
    return sizeof(ImageHeader) + slot * sizeof(ImageSlot);
}

std::size_t imageRecordSize(const LibraryImage::File& file) {
    return (sizeof(ImageRecord) + file.name.size() + file.contents.size() + 3) & ~std::size_t{3};
}

LibraryImage::Bytes imageRange(LibraryImage::Bytes image, std::size_t offset, std::size_t size) {
    if (offset > image.size() || size > image.size() - offset) {
        throw std::runtime_error("the class library is damaged");
    }
    return image.subspan(offset, size);
}

template <class T>
T loadFromImage(LibraryImage::Bytes image, std::size_t offset) {
    T value;
    std::memcpy(&value, imageRange(image, offset, sizeof value).data(), sizeof value);
    return value;
}

template <class T>
std::string_view charactersOf(std::span<T> values) {
    return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

}  // namespace

LibraryImage::LibraryImage(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    ImageHeader header{};
    if (!file || fstat(file.get(), &status) != 0 || read(file.get(), &header, sizeof header) < 0) {
        throwFileError("read the class library", path);
    }
    if (header.magic != kImageMagic || header.fileSize != status.st_size ||
        !std::has_single_bit(header.slotCount)) {
        throw std::runtime_error(
            concat({"the class library ", path, " is cut, or belongs to another rtjvm"}));
    }
    void* mapping = mmap(nullptr, header.fileSize, PROT_READ, MAP_PRIVATE, file.get(), 0);
    if (mapping == MAP_FAILED) {
        throwFileError("map the class library", path);
    }
    mapping_ = {static_cast<const std::uint8_t*>(mapping), header.fileSize};
    slotCount_ = header.slotCount;
}

LibraryImage::~LibraryImage() {
    munmap(const_cast<std::uint8_t*>(mapping_.data()), mapping_.size());
}

std::optional<LibraryImage::Bytes> LibraryImage::find(std::string_view stem,
                                                      std::string_view suffix) const {
    const std::uint32_t hash = hashImageName(suffix, hashImageName(stem));
    for (std::uint32_t probe = 0; probe < slotCount_; ++probe) {
        const auto slot =
            loadFromImage<ImageSlot>(mapping_, imageSlotOffset((hash + probe) & (slotCount_ - 1)));
        if (slot.offset == 0) {
            break;
        }
        if (slot.hash == hash) {
            const File file = fileAt(slot.offset);
            if (file.name.starts_with(stem) && file.name.substr(stem.size()) == suffix) {
                return file.contents;
            }
        }
    }
    return std::nullopt;
}

std::string_view LibraryImage::moduleOf(std::string_view dottedPackage) const {
    const std::optional<Bytes> name = find("META-INF/packages/", dottedPackage);
    return name ? charactersOf(*name) : "java.base";
}

LibraryImage::File LibraryImage::fileAt(std::size_t offset) const {
    const auto record = loadFromImage<ImageRecord>(mapping_, offset);
    const std::size_t name = offset + sizeof record;
    return {charactersOf(imageRange(mapping_, name, record.nameLength)),
            imageRange(mapping_, name + record.nameLength, record.contentsLength)};
}

void LibraryImage::forEach(FunctionRef<void(const File&)> visit) const {
    for (std::size_t offset = imageSlotOffset(slotCount_); offset < mapping_.size();) {
        const File file = fileAt(offset);
        visit(file);
        offset += imageRecordSize(file);
    }
}

void LibraryImage::write(const std::string& path, std::span<const File> files) {
    std::vector<ImageSlot> slots(std::bit_ceil(files.size() * 3 / 2 + 1));
    std::string records;
    const std::size_t firstRecord = imageSlotOffset(slots.size());
    for (const File& file : files) {
        const std::uint32_t hash = hashImageName(file.name);
        std::size_t slot = hash % slots.size();
        while (slots[slot].offset != 0) {
            slot = (slot + 1) % slots.size();
        }
        slots[slot] = {hash, static_cast<std::uint32_t>(firstRecord + records.size())};

        const ImageRecord record{static_cast<std::uint32_t>(file.name.size()),
                                 static_cast<std::uint32_t>(file.contents.size())};
        const std::size_t end = records.size() + imageRecordSize(file);
        records.append(charactersOf(std::span(&record, 1)));
        records.append(file.name).append(charactersOf(file.contents)).resize(end);
    }
    if (firstRecord + records.size() > std::numeric_limits<std::uint32_t>::max()) {
        throw std::runtime_error("a library image holds at most 4 GB");
    }

    const ImageHeader header{kImageMagic, static_cast<std::uint32_t>(firstRecord + records.size()),
                             static_cast<std::uint32_t>(slots.size())};
    AtomicFile image(path);
    image.write(charactersOf(std::span(&header, 1)));
    image.write(charactersOf(std::span(slots)));
    // Linux caches a file in pieces as large as the writes that made it, and maps a piece whole.
    constexpr std::size_t kPieceBytes = 16384;
    for (std::size_t start = 0; start < records.size(); start += kPieceBytes) {
        image.write(std::string_view(records).substr(start, kPieceBytes));
    }
    image.commit();
}

}  // namespace rtjvm::classfile
