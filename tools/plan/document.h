#pragma once

#include <string>
#include <string_view>

#include "report/page.h"

namespace rtjvm::plan {

/// A report that is written once, for the terminal and as a page. Only the page has figures.
class Document {
public:
    explicit Document(std::string_view title) : page_(title) {}

    void heading(std::string_view text);
    void paragraph(std::string_view text);
    /// One entry of a list.
    void item(std::string_view text);
    void code(std::string_view text);
    void table(const report::Table& table);

    [[nodiscard]] report::Page& page() { return page_; }
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    void separate();
    void wrap(std::string_view text, std::string_view first, std::string_view rest);

    report::Page page_;
    std::string text_;
};

}  // namespace rtjvm::plan
