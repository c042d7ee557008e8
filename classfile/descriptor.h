#pragma once

// Field and method descriptors (JVMS 4.3). A "type" is a field descriptor or V. Everything here
// expects valid descriptors, as those of a parsed class file are; names.h checks others.

#include <cstddef>
#include <string>
#include <string_view>

namespace rtjvm::classfile {

/// One of ZBCSIFJDV, or L for any reference, arrays included.
constexpr char typeCode(std::string_view type) { return type[0] == '[' ? 'L' : type[0]; }

/// How many 32-bit slots a value takes, given the first letter of its type.
constexpr int slotsOf(char code) {
    if (code == 'V') {
        return 0;
    }
    return code == 'J' || code == 'D' ? 2 : 1;
}

/// The type that `text` starts with.
constexpr std::string_view firstType(std::string_view text) {
    std::size_t last = 0;
    while (text[last] == '[') {
        ++last;
    }
    return text.substr(0, (text[last] == 'L' ? text.find(';', last) : last) + 1);
}

/// The parameter types of a method: `for (std::string_view type : Parameters(descriptor))`.
class Parameters {
public:
    struct End {};

    explicit constexpr Parameters(std::string_view descriptor)
        : rest_(descriptor.substr(1)), current_(firstType(rest_)) {}

    [[nodiscard]] constexpr Parameters begin() const { return *this; }
    [[nodiscard]] static constexpr End end() { return {}; }
    constexpr bool operator==(End /*end*/) const { return rest_[0] == ')'; }
    constexpr std::string_view operator*() const { return current_; }
    constexpr Parameters& operator++() {
        rest_.remove_prefix(current_.size());
        current_ = firstType(rest_);
        return *this;
    }

    /// What is left of the descriptor, from the current parameter on.
    [[nodiscard]] constexpr std::string_view rest() const { return rest_; }

private:
    std::string_view rest_;
    std::string_view current_;
};

std::string_view returnType(std::string_view descriptor);
int parameterCount(std::string_view descriptor);
/// Without the receiver.
int parameterSlots(std::string_view descriptor);

/// Ljava/lang/String; gives java/lang/String. The name of an array class is its descriptor.
constexpr std::string_view classNameOf(std::string_view type) {
    return type[0] == 'L' ? type.substr(1, type.size() - 2) : type;
}

/// The reverse of classNameOf.
std::string descriptorOfClass(std::string_view className);

/// "int" for I and "void" for V; empty for a letter that is no primitive type.
std::string_view primitiveName(char code);
/// With dots for slashes.
std::string dottedName(std::string_view className);
/// As in source code: int, java.lang.String[].
std::string sourceName(std::string_view type);
/// The parameter types as in source code: "int, java.lang.String[]".
std::string sourceParameters(std::string_view descriptor);

}  // namespace rtjvm::classfile
