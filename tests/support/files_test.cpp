#include "support/files.h"

#include <gtest/gtest.h>

#include <system_error>

#include "scratch_folder.h"

namespace rtjvm {
namespace {

TEST(ReadFile, KeepsToItsLimit) {
    const ScratchFolder folder;
    const std::string contents(40'000, 'x');
    const std::string path = folder.write("file", contents);
    EXPECT_EQ(readFile(path, contents.size()), contents);
    EXPECT_THROW(readFile(path, contents.size() - 1), std::system_error);
    EXPECT_EQ(messageOf<std::system_error>([] { readFile("/dev/zero", kKibibyte); }),
              "cannot read more than 1 KB of /dev/zero: File too large");
}

TEST(ReadFile, NamesTheFileAndTheReason) {
    EXPECT_EQ(messageOf<std::system_error>([] { readFile("/"); }), "cannot read /: Is a directory");
}

TEST(AtomicFile, LeavesTheOldFileUntilTheCommit) {
    const ScratchFolder folder;
    const std::string path = folder.write("report", "old");
    AtomicFile file(path);
    file.write("new");
    EXPECT_EQ(readFile(path), "old");
    file.commit();
    EXPECT_EQ(readFile(path), "new");
}

TEST(AtomicFile, LeavesNothingWithoutACommit) {
    const ScratchFolder folder;
    AtomicFile(folder.path() + "/report").write("half");
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(AtomicFile, WritesThroughALink) {
    const ScratchFolder folder;
    const std::string target = folder.write("target");
    const std::string link = folder.path() + "/link";
    std::filesystem::create_symlink(target, link);
    writeFileAtomically(link, "text");
    EXPECT_TRUE(std::filesystem::is_symlink(link));
    EXPECT_EQ(readFile(target), "text");
}

TEST(AtomicFile, ReportsAFullDevice) {
    EXPECT_EQ(messageOf<std::system_error>([] { writeFileAtomically("/dev/full", "text"); }),
              "cannot write /dev/full: No space left on device");
}

TEST(ParentPath, HasAnAnswerForEveryPath) {
    EXPECT_EQ(parentPath("a/b/c"), "a/b");
    EXPECT_EQ(parentPath("/a"), "/");
    EXPECT_EQ(parentPath("a"), ".");
}

}  // namespace
}  // namespace rtjvm
