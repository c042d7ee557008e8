// Jars are tried beside java in tests/launcher/jar_test.py.

#include "classfile/classpath/class_path.h"

#include <gtest/gtest.h>

#include "../../support/scratch_folder.h"

namespace rtjvm::classfile {
namespace {

using Paths = std::vector<std::string>;

std::optional<std::string> textOfClass(const ClassPath& classPath, std::string_view name) {
    WorkMeter meter;
    const auto found = classPath.readClass(name, meter);
    return found ? std::optional(std::string(found->bytes.begin(), found->bytes.end()))
                 : std::nullopt;
}

TEST(ClassPath, AWildcardIsTheJarsOfOneFolderInOrder) {
    const ScratchFolder folder;
    const Paths jars{folder.write("a b.JAR"), folder.write("z.jar")};
    folder.write("other.zip");
    folder.write("below/deep.jar");
    EXPECT_EQ(expandClassPath("first::" + folder.path() + "/*"),
              (Paths{"first", "", jars[0], jars[1]}));
}

TEST(ClassPath, TheFirstEntryWins) {
    const ScratchFolder folder;
    folder.write("one/p/A.class", "first");
    folder.write("two/p/A.class", "second");
    folder.write("two/p/B.class", "only");
    const ClassPath classPath(Paths{folder.path() + "/one", folder.path() + "/two/"});
    EXPECT_EQ(textOfClass(classPath, "p/A"), "first");
    EXPECT_EQ(textOfClass(classPath, "p/B"), "only");
    EXPECT_EQ(textOfClass(classPath, "p/C"), std::nullopt);
}

TEST(ClassPath, PassesOverWhatIsMissingOrNoJarAndSaysWhy) {
    const ScratchFolder folder;
    const std::string page = folder.write("page.jar", "<html>Not found</html>");
    const ClassPath classPath(Paths{"/no/such", page, folder.path(), folder.path() + "/."});
    EXPECT_EQ(classPath.entries().size(), 1U);
    EXPECT_EQ(Paths(classPath.problems().begin(), classPath.problems().end()),
              (Paths{"/no/such does not exist", page + " is not a jar, or it is cut short"}));
}

TEST(ClassPath, ANameCannotLeaveItsFolder) {
    const ScratchFolder folder;
    folder.write("Outside.class");
    folder.write("classes/Inside.class");
    const ClassPath classPath(Paths{folder.path() + "/classes"});
    EXPECT_EQ(textOfClass(classPath, "Inside"), "");
    EXPECT_EQ(textOfClass(classPath, "../Outside"), std::nullopt);
}

TEST(ClassPath, SurrogatesInAClassNameAreOneCharacterOfAFileName) {
    const ScratchFolder folder;
    folder.write("\U00020000.class", "found");
    EXPECT_EQ(textOfClass(ClassPath(Paths{folder.path()}), "\xED\xA1\x80\xED\xB0\x80"), "found");
}

TEST(ClassPath, RefusesAFilePastTheLimit) {
    const ScratchFolder folder;
    const std::string file = folder.write("Huge.class");
    std::filesystem::resize_file(file, 2 * kMaxEntrySize);
    const ClassPath classPath(Paths{folder.path()});
    EXPECT_EQ(messageOf<ClassPathError>([&] { textOfClass(classPath, "Huge"); }),
              file + " has 128 MB, and the limit is 64 MB");
}

}  // namespace
}  // namespace rtjvm::classfile
