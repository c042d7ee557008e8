#pragma once

#include <string>
#include <vector>

namespace rtjvm::report {

struct Table {
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> rows;

    /// A column of figures is aligned to the right, and a column of words to the left.
    [[nodiscard]] bool holdsFigures(std::size_t column) const;

    /// The table laid out for a terminal.
    [[nodiscard]] std::string text() const;
};

/// Replaces control characters, so that users' text cannot steer a terminal.
std::string printable(std::string text);

}  // namespace rtjvm::report
