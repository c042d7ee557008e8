// rtjvm-gaps IMAGE KNOWN [REPORT]
//
// Lists what the class library can call and the VM lacks. KNOWN holds the accepted gaps: lines that
// start a gap's name, under a "# reason". The other gaps are printed. With REPORT, all of them are
// written there too; without, an unaccepted gap or an unneeded line makes the exit code 1.

#include <algorithm>
#include <cstdio>
#include <exception>
#include <span>
#include <vector>

#include "classfile/classpath/library_image.h"
#include "gap_finder.h"
#include "support/files.h"
#include "support/text.h"

namespace rtjvm {
namespace {

struct KnownGap {
    std::string prefix;
    std::string reason;
    bool needed = false;
};

std::vector<KnownGap> readKnownGaps(const std::string& path) {
    const std::string text = readTextFile(path);
    std::vector<KnownGap> known;
    std::string_view reason;
    for (const std::string_view line : split(text, '\n')) {
        if (line.starts_with('#')) {
            reason = trim(line.substr(1));
        } else if (!trim(line).empty()) {
            known.push_back({std::string(trim(line)), std::string(reason)});
        }
    }
    return known;
}

int listGaps(std::span<char*> arguments) {
    std::vector<KnownGap> known = readKnownGaps(arguments[1]);
    std::string faults;
    std::string accepted;
    for (const auto& [gap, caller] : findGaps(classfile::LibraryImage(arguments[0]))) {
        const auto excuse = std::ranges::find_if(
            known, [&](const KnownGap& each) { return gap.starts_with(each.prefix); });
        if (excuse == known.end()) {
            faults += concat({"missing ", gap, ", reached from ", caller, "\n"});
        } else {
            excuse->needed = true;
            accepted += concat({"accepted ", gap, ": ", excuse->reason, "\n"});
        }
    }
    for (const KnownGap& each : known) {
        faults += each.needed ? "" : concat({"no longer a gap: ", each.prefix, "\n"});
    }
    std::fputs(faults.c_str(), stdout);
    if (arguments.size() > 2) {
        writeFileAtomically(arguments[2], faults + accepted);
        return 0;
    }
    return faults.empty() ? 0 : 1;
}

}  // namespace
}  // namespace rtjvm

int main(int count, char** words) {
    if (count != 3 && count != 4) {
        std::fputs("usage: rtjvm-gaps IMAGE KNOWN [REPORT]\n", stderr);
        return 2;
    }
    try {
        return rtjvm::listGaps(std::span(words, count).subspan(1));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "rtjvm-gaps: %s\n", error.what());
        return 2;
    }
}
