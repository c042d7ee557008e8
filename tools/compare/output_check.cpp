#include "output_check.h"

#include <algorithm>
#include <stdexcept>

#include "support/text.h"

namespace rtjvm::compare {

OutputCheck::OutputCheck(const std::string& ignoredLines, bool anyOrder) : anyOrder_(anyOrder) {
    if (!ignoredLines.empty() &&
        regcomp(&ignored_.emplace(), ignoredLines.c_str(), REG_EXTENDED | REG_NOSUB) != 0) {
        throw std::invalid_argument("--ignore-lines: not a regular expression: " + ignoredLines);
    }
}

OutputCheck::~OutputCheck() {
    if (ignored_) {
        regfree(&*ignored_);
    }
}

std::string OutputCheck::difference(const std::string& output) {
    constexpr std::size_t kQuotedLength = 100;
    const std::vector<std::string> lines = comparedLines(output);
    if (!reference_) {
        reference_ = lines;
    }
    if (lines == *reference_) {
        return "";
    }
    const auto quote = [](auto line, auto end) {
        return line == end ? "nothing" : '"' + line->substr(0, kQuotedLength) + '"';
    };
    const std::vector<std::string>& reference = *reference_;
    const auto [ours, theirs] =
        std::mismatch(lines.begin(), lines.end(), reference.begin(), reference.end());
    return concat({"printed ", quote(ours, lines.end()), " where the first good run printed ",
                   quote(theirs, reference.end())});
}

std::vector<std::string> OutputCheck::comparedLines(const std::string& output) const {
    std::vector<std::string> lines;
    for (const std::string_view piece : split(output, '\n')) {
        std::string line(piece);
        if (!ignored_ || regexec(&*ignored_, line.c_str(), 0, nullptr, 0) != 0) {
            lines.push_back(std::move(line));
        }
    }
    if (anyOrder_) {
        std::sort(lines.begin(), lines.end());
    }
    return lines;
}

}  // namespace rtjvm::compare
