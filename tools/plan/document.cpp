#include "document.h"

#include "support/text.h"

namespace rtjvm::plan {

void Document::heading(std::string_view text) {
    page_.heading(text);
    separate();
    text_ += concat({text, "\n", std::string(text.size(), '-'), "\n"});
}

void Document::paragraph(std::string_view text) {
    page_.paragraph(text);
    separate();
    wrap(text, "", "");
}

void Document::item(std::string_view text) {
    page_.paragraph(concat({"\u2022 ", text}));
    wrap(text, "  - ", "    ");
}

void Document::code(std::string_view text) {
    page_.code(text);
    separate();
    text_ += concat({"    ", text, "\n"});
}

void Document::table(const report::Table& table) {
    page_.table(table);
    separate();
    text_ += table.text();
}

void Document::separate() {
    if (!text_.empty() && !text_.ends_with("---\n")) {
        text_ += '\n';
    }
}

void Document::wrap(std::string_view text, std::string_view first, std::string_view rest) {
    constexpr std::size_t kColumns = 100;
    const std::string safe = report::printable(std::string(text));
    std::string line(first);
    bool fresh = true;
    for (const std::string_view word : split(safe, ' ')) {
        if (!fresh && line.size() + word.size() >= kColumns) {
            text_ += line + '\n';
            line = rest;
            fresh = true;
        }
        line += concat({fresh ? "" : " ", word});
        fresh = false;
    }
    text_ += line + '\n';
}

}  // namespace rtjvm::plan
