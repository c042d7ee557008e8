#include "classfile/classpath/manifest.h"

#include <gtest/gtest.h>

namespace rtjvm::classfile {
namespace {

TEST(Manifest, IsReadHoweverItWasSaved) {
    for (const char* text : {
             "Manifest-Version: 1.0\r\nMain-Class: app.Café\r\n\r\n",
             "Main-Class: app.Café",
             "Main-Class: app.Café\r",
             "\uFEFFMain-Class: app.Café\n",
             "\n\nMain-Class: app.Café\n",
             "main-class:app.Café \t\n",
             "Main-Class: ap\r\n p.Caf\xC3\r\n \xA9\r\n",
             "Main-Class: Old\nMain-Class: app.Café\n",
             "Main-Class: app.Café\n\nName: section\nMain-Class: Other\n",
         }) {
        EXPECT_EQ(Manifest(text).value("Main-Class"), "app.Café") << text;
    }
}

TEST(Manifest, OnlyTheMainSectionCounts) {
    EXPECT_EQ(Manifest("Manifest-Version: 1.0\n\nMain-Class: A\n").value("Main-Class"),
              std::nullopt);
    EXPECT_FALSE(Manifest("A: b\n\nMulti-Release: true\n").isMultiRelease());
    EXPECT_TRUE(Manifest("Multi-Release: TRUE\n").isMultiRelease());
}

TEST(Manifest, ClassPathHoldsUrls) {
    const Manifest manifest(
        "Class-Path: a.jar  my%20lib/b.j\n ar ../c/ /d.jar file:/e.jar\n"
        "  file://localhost/f.jar http://localhost/g.jar 100%.jar\n");
    EXPECT_EQ(manifest.classPath("/app"),
              (std::vector<std::string>{"/app/a.jar", "/app/my lib/b.jar", "/app/../c/", "/d.jar",
                                        "/e.jar", "/f.jar", "/app/100%.jar"}));
}

}  // namespace
}  // namespace rtjvm::classfile
