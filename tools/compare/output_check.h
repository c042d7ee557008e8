#pragma once

#include <regex.h>

#include <optional>
#include <string>
#include <vector>

namespace rtjvm::compare {

/// Compares the output of each run with that of the first.
class OutputCheck {
public:
    /// Lines that match the extended regular expression, if it is not empty, are left out. Throws
    /// std::invalid_argument if it is malformed.
    OutputCheck(const std::string& ignoredLines, bool anyOrder);
    OutputCheck(const OutputCheck&) = delete;
    OutputCheck& operator=(const OutputCheck&) = delete;
    ~OutputCheck();

    /// Describes the first difference. Empty if there is none.
    std::string difference(const std::string& output);

private:
    [[nodiscard]] std::vector<std::string> comparedLines(const std::string& output) const;

    std::optional<regex_t> ignored_;
    bool anyOrder_;
    std::optional<std::vector<std::string>> reference_;
};

}  // namespace rtjvm::compare
