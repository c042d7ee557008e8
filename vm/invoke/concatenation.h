#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "vm/invoke/class_generator.h"
#include "vm/invoke/recipe.h"

namespace rtjvm {

/// Writes the code that joins texts and values into a new string. A class can have one.
class Concatenation {
public:
    explicit Concatenation(MethodGenerator& out);

    /// In modified UTF-8.
    void addText(std::string_view text) { text_ += text; }
    /// Takes the value that has just been pushed, whose type has that descriptor.
    void addValue(std::string_view type);
    /// Leaves the string on the stack.
    void finish();

private:
    void endText();

    MethodGenerator& out_;
    Recipe& recipe_;
    std::vector<Recipe::Piece> pieces_;
    std::string text_;
    std::string parameters_;
};

}  // namespace rtjvm
