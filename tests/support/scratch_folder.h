#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

#include "support/files.h"

namespace rtjvm {

/// An empty folder that is removed at the end of a test.
class ScratchFolder {
public:
    ScratchFolder()
        : path_(std::filesystem::canonical(std::filesystem::temp_directory_path()) /
                "rtjvm-XXXXXX") {
        if (mkdtemp(path_.data()) == nullptr) {
            throwFileError("create", path_);
        }
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() { std::filesystem::remove_all(path_); }

    [[nodiscard]] const std::string& path() const { return path_; }

    /// Makes the file and the folders above it, and gives its path.
    std::string write(const std::string& name, std::string_view contents = "") const {
        std::string file = path_ + "/" + name;
        std::filesystem::create_directories(parentPath(file));
        writeFileAtomically(file, contents);
        return file;
    }

private:
    std::string path_;
};

/// The message of the `Error` that `action` throws.
template <class Error, class Action>
std::string messageOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "nothing was thrown";
}

}  // namespace rtjvm
