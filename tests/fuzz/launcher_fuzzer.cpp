// The text that starts a program: each input is read as a manifest, and as an argument file.

#include <stdexcept>

#include "argument_file.h"
#include "classfile/classpath/manifest.h"
#include "command_line.h"
#include "fuzzing.h"

namespace rtjvm::fuzzing {
namespace {

void readManifest(std::string_view text) {
    const classfile::Manifest manifest(text);
    require(manifest.value("Main-Class").value_or("").find('\n') == std::string_view::npos,
            "an attribute's lines are joined");
    require(!manifest.isMultiRelease() || manifest.value("MULTI-RELEASE"), "names have no case");
    for (const std::string& path : manifest.classPath("/folder")) {
        require(path.starts_with('/'), "a Class-Path entry starts from the jar's folder");
    }
}

std::string asArgumentFile(const std::vector<std::string>& words) {
    // Plain text comes first, so that no word's bytes suggest another encoding.
    std::string text = "# words\n";
    for (const std::string& word : words) {
        text += '"';
        for (const char character : word) {
            switch (character) {
                case '\n': text += "\\n"; break;
                case '\r': text += "\\r"; break;
                case '"':
                case '\\': text += '\\'; [[fallthrough]];
                default: text += character;
            }
        }
        text += "\" ";
    }
    return text;
}

void readArgumentFile(std::string_view text) {
    std::vector<std::string> words = launcher::parseArgumentFile(text);
    require(launcher::parseArgumentFile(asArgumentFile(words)) == words,
            "quotes protect every word");
    // These would name further files.
    std::erase_if(words, [](const std::string& word) { return word.starts_with('@'); });
    try {
        launcher::parseCommandLine(words);
    } catch (const std::invalid_argument& refusal) {
        require(*refusal.what() != '\0', "a refusal gives its cause");
    }
}

void test(Input input) {
    readManifest(asText(input));
    readArgumentFile(asText(input));
}

}  // namespace
}  // namespace rtjvm::fuzzing

int main(int argc, char** argv) { return rtjvm::fuzzing::fuzz<rtjvm::fuzzing::test>(argc, argv); }
