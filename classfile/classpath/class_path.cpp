#include "classfile/classpath/class_path.h"

#include <dirent.h>

#include <algorithm>
#include <unordered_set>

#include "support/files.h"
#include "support/text.h"

namespace rtjvm::classfile {
namespace {

/// `folder` is empty or ends in a slash.
std::vector<std::string> jarsInFolder(const std::string& folder) {
    std::vector<std::string> jars;
    const std::unique_ptr<DIR, int (*)(DIR*)> listing(
        opendir(folder.empty() ? "." : folder.c_str()), &closedir);
    while (const dirent* file = listing ? readdir(listing.get()) : nullptr) {
        const std::string_view name = file->d_name;
        if (name.ends_with(".jar") || name.ends_with(".JAR")) {
            jars.push_back(concat({folder, name}));
        }
    }
    std::sort(jars.begin(), jars.end());
    return jars;
}

/// Class files spell a character beyond U+FFFF as two surrogates; file names do not.
std::string fileNameOfClass(std::string_view name) {
    constexpr std::size_t kPairLength = 6;
    std::string file;
    for (std::size_t i = 0; i < name.size(); ++i) {
        const auto bits = [&](std::size_t offset, unsigned mask) -> char32_t {
            return static_cast<std::uint8_t>(name[i + offset]) & mask;
        };
        if (name[i] == '\xED' && i + kPairLength <= name.size() && bits(1, 0xF0) == 0xA0) {
            appendUtf8(file, 0x10000 + (bits(1, 0x0F) << 16 | bits(2, 0x3F) << 10 |
                                        bits(4, 0x0F) << 6 | bits(5, 0x3F)));
            i += kPairLength - 1;
        } else {
            file += name[i];
        }
    }
    return file + ".class";
}

}  // namespace

std::vector<std::string> expandClassPath(std::string_view text) {
    std::vector<std::string> paths;
    for (const std::string_view path : split(text, ':')) {
        std::vector<std::string> jars;
        if (path == "*" || path.ends_with("/*")) {
            jars = jarsInFolder(std::string(path.substr(0, path.size() - 1)));
        }
        if (jars.empty()) {
            paths.emplace_back(path);
        }
        paths.insert(paths.end(), jars.begin(), jars.end());
    }
    return paths;
}

ClassPath::ClassPath(std::span<const std::string> paths) {
    std::vector<std::string> pending(paths.rbegin(), paths.rend());
    std::unordered_set<std::string> seen;  // Manifests may name each other in a ring.
    while (!pending.empty()) {
        const std::string path = std::move(pending.back());
        pending.pop_back();
        const auto canonical = canonicalPath(path.empty() ? "." : path);
        if (!canonical) {
            problems_.push_back(concat({path, " does not exist"}));
        } else if (seen.insert(*canonical).second) {
            try {
                entries_.push_back(ClassPathEntry::open(*canonical));
            } catch (const ClassPathError& error) {
                problems_.emplace_back(error.what());
                continue;
            }
            if (const Manifest* manifest = entries_.back()->manifest()) {
                const std::vector<std::string> named = manifest->classPath(parentPath(*canonical));
                pending.insert(pending.end(), named.rbegin(), named.rend());
            }
        }
    }
}

std::optional<ClassPath::Found> ClassPath::read(std::string_view name, WorkMeter& meter) const {
    for (const auto& entry : entries_) {
        if (auto bytes = entry->read(name, meter)) {
            return Found{*std::move(bytes), entry.get()};
        }
    }
    return std::nullopt;
}

std::optional<ClassPath::Found> ClassPath::readClass(std::string_view name,
                                                     WorkMeter& meter) const {
    return read(fileNameOfClass(name), meter);
}

}  // namespace rtjvm::classfile
