#include "report/table.h"

#include <algorithm>

namespace rtjvm::report {
namespace {

/// Counts characters, not the bytes of their UTF-8.
std::size_t displayWidth(const std::string& text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xc0) != 0x80; });
}

}  // namespace

bool Table::holdsFigures(std::size_t column) const {
    return std::any_of(rows.begin(), rows.end(), [&](const std::vector<std::string>& row) {
        return column < row.size() && row[column].find_first_of("-0123456789") == 0;
    });
}

std::string Table::text() const {
    std::vector<std::vector<std::string>> lines = rows;
    lines.insert(lines.begin(), columns);
    std::vector<std::string> laidOut(lines.size());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        std::size_t width = 0;
        for (std::vector<std::string>& line : lines) {
            line.resize(columns.size());
            width = std::max(width, displayWidth(line[column]));
        }
        const bool toTheRight = holdsFigures(column);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::string cell = printable(lines[line][column]);
            const std::string padding(width - displayWidth(cell), ' ');
            laidOut[line] += (toTheRight ? padding + cell : cell + padding) + "  ";
        }
    }
    std::string result;
    for (const std::string& line : laidOut) {
        result += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return result;
}

std::string printable(std::string text) {
    const auto isControl = [](unsigned char byte) { return byte < ' ' || byte == 0x7f; };
    std::replace_if(text.begin(), text.end(), isControl, ' ');
    return text;
}

}  // namespace rtjvm::report
