#include "classfile/classpath/class_path_entry.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstring>
#include <functional>

#include "classfile/classpath/sliced_read.h"
#include "classfile/classpath/zip_archive.h"
#include "support/files.h"
#include "support/text.h"

namespace rtjvm::classfile {
namespace {

/// A look-up in the file system takes about two microseconds.
constexpr Work kFileLookUpWork = 1000;

class FolderEntry final : public ClassPathEntry {
public:
    explicit FolderEntry(std::string path) : ClassPathEntry(std::move(path)) {}

    [[nodiscard]] const Manifest* manifest() const override { return nullptr; }

    [[nodiscard]] std::optional<std::vector<std::uint8_t>> read(std::string_view name,
                                                                WorkMeter& meter) const override {
        meter.charge(kFileLookUpWork);
        if (!staysInside(name)) {
            return std::nullopt;
        }
        const std::string file = concat({path(), "/", name});
        // O_NONBLOCK, or opening a named pipe would stop the whole VM.
        const UniqueFd fd(::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
        if (!fd && (errno == EMFILE || errno == ENFILE)) {
            throw ClassPathError(concat({file, ": ", std::strerror(errno)}));
        }
        struct stat status{};
        if (!fd || fstat(fd.get(), &status) != 0 || !S_ISREG(status.st_mode)) {
            return std::nullopt;
        }
        const auto readSome = [&](std::span<std::uint8_t> buffer) {
            const ssize_t count = ::read(fd.get(), buffer.data(), buffer.size());
            if (count < 0) {
                throw ClassPathError(concat({file, ": ", std::strerror(errno)}));
            }
            meter.charge(workForBytes(buffer.size()));
            return static_cast<std::size_t>(count);
        };
        return readSliced(file, static_cast<std::uint64_t>(status.st_size), 8 * kKibibyte,
                          readSome);
    }

private:
    static bool staysInside(std::string_view name) {
        int depth = 0;
        for (const std::string_view step : split(name, '/')) {
            if (step == ".." && --depth < 0) {
                return false;
            }
            depth += step != ".." && step != "." && !step.empty() ? 1 : 0;
        }
        return !name.starts_with('/') && name.find('\0') == std::string_view::npos;
    }
};

class JarEntry final : public ClassPathEntry {
public:
    explicit JarEntry(const std::string& path) : ClassPathEntry(path), archive_(path) {
        if (const auto index = archive_.findIgnoringCase("META-INF/MANIFEST.MF")) {
            WorkMeter unmetered;
            const std::vector<std::uint8_t> bytes = archive_.read(*index, unmetered);
            manifest_ = Manifest({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
        }
        if (manifest_.isMultiRelease()) {
            findReleases();
        }
    }

    [[nodiscard]] const Manifest* manifest() const override { return &manifest_; }

    [[nodiscard]] std::optional<std::vector<std::uint8_t>> read(std::string_view name,
                                                                WorkMeter& meter) const override {
        meter.charge(static_cast<Work>(name.size() * (releases_.size() + 1)));
        const auto index = find(name);
        return index ? std::optional(archive_.read(*index, meter)) : std::nullopt;
    }

private:
    static constexpr std::string_view kVersions = "META-INF/versions/";
    static constexpr int kOldestRelease = 8;
    static constexpr int kOurRelease = 17;

    void findReleases() {
        for (std::size_t index = 0; index < archive_.size(); ++index) {
            const std::string_view name = archive_.name(index);
            int release = 0;
            if (name.starts_with(kVersions)) {
                std::from_chars(name.data() + kVersions.size(), name.data() + name.size(), release);
            }
            if (release >= kOldestRelease && release <= kOurRelease &&
                std::find(releases_.begin(), releases_.end(), release) == releases_.end()) {
                releases_.push_back(release);
            }
        }
        std::sort(releases_.begin(), releases_.end(), std::greater());
    }

    [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const {
        if (!name.starts_with("META-INF/")) {
            for (const int release : releases_) {
                if (auto index =
                        archive_.find(concat({kVersions, std::to_string(release), "/", name}))) {
                    return index;
                }
            }
        }
        return archive_.find(name);
    }

    ZipArchive archive_;
    Manifest manifest_;
    std::vector<int> releases_;  ///< Those that a multi-release jar has classes for, newest first.
};

}  // namespace

std::unique_ptr<ClassPathEntry> ClassPathEntry::open(const std::string& path) {
    struct stat status{};
    if (stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode)) {
        return std::make_unique<FolderEntry>(path);
    }
    return std::make_unique<JarEntry>(path);
}

}  // namespace rtjvm::classfile
