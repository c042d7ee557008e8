#include "classfile/classpath/library_image.h"

#include <gtest/gtest.h>

#include "../../support/scratch_folder.h"

namespace rtjvm::classfile {
namespace {

/// Each file holds its own name.
std::string writeImageOf(const ScratchFolder& folder, const std::vector<std::string>& names) {
    std::vector<LibraryImage::File> files;
    files.reserve(names.size());
    for (const std::string& name : names) {
        files.push_back({name, {reinterpret_cast<const std::uint8_t*>(name.data()), name.size()}});
    }
    std::string path = folder.path() + "/library.img";
    LibraryImage::write(path, files);
    return path;
}

TEST(LibraryImage, FindsEveryFileAndNoOther) {
    const ScratchFolder folder;
    std::vector<std::string> names(1000);
    for (int number = 0; std::string & name : names) {
        name = "p/C" + std::to_string(number++) + ".class";
    }
    const LibraryImage image(writeImageOf(folder, names));
    for (const std::string& name : names) {
        const LibraryImage::Bytes contents = image.find(name).value();
        EXPECT_EQ(std::string(contents.begin(), contents.end()), name);
    }
    EXPECT_TRUE(image.findClass("p/C999"));
    EXPECT_FALSE(image.findClass("p/C1000"));
    EXPECT_FALSE(image.find("p/C999"));
}

TEST(LibraryImage, RefusesACutOrForeignFile) {
    const ScratchFolder folder;
    const std::string path = writeImageOf(folder, {"a", "b"});
    std::filesystem::resize_file(path, std::filesystem::file_size(path) - 1);
    EXPECT_THROW(LibraryImage{path}, std::runtime_error);
    EXPECT_THROW(LibraryImage{folder.write("text", std::string(99, 'x'))}, std::runtime_error);
    EXPECT_THROW(LibraryImage{folder.write("empty")}, std::runtime_error);
}

}  // namespace
}  // namespace rtjvm::classfile
