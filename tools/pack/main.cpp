// Merges compiled javalib/ over the JDK's classes into one library image.

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "classfile/classpath/class_path_entry.h"
#include "classfile/classpath/library_image.h"
#include "support/files.h"
#include "support/text.h"

namespace rtjvm {
namespace {

constexpr const char* kPackUsage = R"(usage: rtjvm-pack IMAGE STEP...
Steps are taken in order, and the first file of each name is kept.
  FOLDER        every file below the folder
  --first=LIST  put these classes, one a line, at the front: those that start-up needs
)";

class Packer {
public:
    void take(const std::string& step) {
        if (constexpr std::string_view kFirst = "--first="; step.starts_with(kFirst)) {
            rankClasses(step.substr(kFirst.size()));
        } else {
            addFolder(step);
        }
    }

    /// Spares a program that lists the library from touching every page of it.
    void addListOfNames() {
        std::vector<std::uint8_t> list;
        for (const auto& [name, contents] : files_) {
            list.insert(list.end(), name.begin(), name.end());
            list.push_back('\n');
        }
        files_.emplace(classfile::LibraryImage::kListOfNames, std::move(list));
    }

    void write(const std::string& path) const {
        std::vector<classfile::LibraryImage::File> files;
        files.reserve(files_.size());
        for (const auto& [name, contents] : files_) {
            files.push_back({name, contents});
        }
        // Linux maps 64 KB around each page that is touched, so scattered classes cost memory.
        std::sort(files.begin(), files.end(), [&](const auto& left, const auto& right) {
            return std::pair(rankOf(left.name), left.name) <
                   std::pair(rankOf(right.name), right.name);
        });
        classfile::LibraryImage::write(path, files);
    }

private:
    [[nodiscard]] std::size_t rankOf(std::string_view name) const {
        const auto found = ranks_.find(name);
        return found == ranks_.end() ? ranks_.size() : found->second;
    }

    void rankClasses(const std::string& list) {
        const std::string text = readTextFile(list);
        for (const std::string_view line : split(text, '\n')) {
            if (!line.empty() && !line.starts_with('#')) {
                ranks_.emplace(replaced(trim(line), '.', '/') + ".class", ranks_.size());
            }
        }
    }

    void addFile(const std::string& name, const std::string& path) {
        if (!files_.contains(name)) {
            const std::string contents = readFile(path, classfile::kMaxEntrySize);
            files_.emplace(name, std::vector<std::uint8_t>(contents.begin(), contents.end()));
        }
    }

    void addFolder(const std::filesystem::path& folder) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(folder)) {
            if (file.is_regular_file()) {
                addFile(file.path().lexically_relative(folder), file.path());
            }
        }
    }

    std::map<std::string, std::vector<std::uint8_t>> files_;
    std::map<std::string, std::size_t, std::less<>> ranks_;
};

}  // namespace
}  // namespace rtjvm

int main(int argc, char** argv) {
    const std::span arguments(argv + 1, argv + argc);
    if (arguments.size() < 2) {
        std::fputs(rtjvm::kPackUsage, stderr);
        return 2;
    }
    try {
        rtjvm::Packer packer;
        for (const char* step : arguments.subspan(1)) {
            packer.take(step);
        }
        packer.addListOfNames();
        packer.write(arguments.front());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "rtjvm-pack: %s\n", error.what());
        return 1;
    }
    return 0;
}
