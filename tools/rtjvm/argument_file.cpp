#include "argument_file.h"

#include <algorithm>

#include "support/text.h"

namespace rtjvm::launcher {
namespace {

constexpr std::string_view kArgumentSpaces = " \t\f\n";

class ArgumentScanner {
public:
    explicit ArgumentScanner(std::string_view text) : rest_(text) {}

    std::vector<std::string> all() {
        std::vector<std::string> arguments;
        for (skipSpaces(); !rest_.empty(); skipSpaces()) {
            if (rest_.front() == '#') {
                skipTo(rest_.find('\n'));
            } else {
                arguments.push_back(argument());
            }
        }
        return arguments;
    }

private:
    std::string argument() {
        std::string text;
        while (!rest_.empty() && rest_.front() != '#' &&
               kArgumentSpaces.find(rest_.front()) == std::string_view::npos) {
            const char character = take();
            if (character == '"' || character == '\'') {
                appendQuoted(text, character);
            } else {
                text += character;
            }
        }
        return text;
    }

    void appendQuoted(std::string& text, char quote) {
        while (!rest_.empty() && rest_.front() != '\n') {
            const char character = take();
            if (character == quote) {
                return;
            }
            if (character != '\\') {
                text += character;
            } else if (rest_.starts_with('\n')) {
                skipSpaces();
            } else if (!rest_.empty()) {
                text += unescaped(take());
            }
        }
    }

    static char unescaped(char letter) {
        switch (letter) {
            case 'n': return '\n';
            case 'r': return '\r';
            case 't': return '\t';
            case 'f': return '\f';
            default: return letter;
        }
    }

    char take() {
        const char character = rest_.front();
        rest_.remove_prefix(1);
        return character;
    }

    void skipSpaces() { skipTo(rest_.find_first_not_of(kArgumentSpaces)); }
    void skipTo(std::size_t position) { rest_.remove_prefix(std::min(position, rest_.size())); }

    std::string_view rest_;
};

}  // namespace

std::vector<std::string> parseArgumentFile(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    return ArgumentScanner(text).all();
}

}  // namespace rtjvm::launcher
