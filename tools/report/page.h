#pragma once

#include <string>
#include <string_view>

#include "report/figures.h"
#include "report/table.h"

namespace rtjvm::report {

/// A self-contained HTML page, built from top to bottom. Every string is shown as text.
class Page {
public:
    explicit Page(std::string_view title);

    void heading(std::string_view text);
    void paragraph(std::string_view text);
    /// A command line, or other text whose spacing matters.
    void code(std::string_view text);
    void table(const Table& table);
    /// Charts that follow each other stand side by side.
    void chart(const Chart& chart);
    void timeline(const Timeline& timeline);

    [[nodiscard]] std::string html() const;

private:
    void figure(std::string_view kind, std::string_view title, std::string_view caption,
                std::string_view data);

    std::string title_;
    std::string body_;
};

}  // namespace rtjvm::report
