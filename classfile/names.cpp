#include "classfile/names.h"

#include <algorithm>

#include "classfile/descriptor.h"

namespace rtjvm::classfile {
namespace {

constexpr bool isNameSeparator(char letter) {
    return letter == '.' || letter == ';' || letter == '[' || letter == '/';
}

/// Removes a field descriptor from the front of the text, if it starts with a valid one.
bool takeFieldDescriptor(std::string_view& text) {
    const std::size_t dimensions = text.find_first_not_of('[');
    if (dimensions > kMaxArrayDimensions) {
        return false;
    }
    const char code = text[dimensions];
    text.remove_prefix(dimensions + 1);
    if (code != 'L') {
        return code != 'V' && !primitiveName(code).empty();
    }
    const std::size_t end = text.find(';');
    if (end == std::string_view::npos || !isValidClassName(text.substr(0, end))) {
        return false;
    }
    text.remove_prefix(end + 1);
    return true;
}

}  // namespace

bool isValidFieldName(std::string_view name) {
    return !name.empty() && std::none_of(name.begin(), name.end(), isNameSeparator);
}

bool isValidMethodName(std::string_view name) {
    const auto isIllegal = [](char letter) {
        return isNameSeparator(letter) || letter == '<' || letter == '>';
    };
    return name == kConstructorName || name == kInitializerName ||
           (!name.empty() && std::none_of(name.begin(), name.end(), isIllegal));
}

bool isValidClassName(std::string_view name) {
    char previous = '/';
    for (const char letter : name) {
        if (isNameSeparator(letter) && (letter != '/' || previous == '/')) {
            return false;
        }
        previous = letter;
    }
    return previous != '/';
}

bool isValidFieldDescriptor(std::string_view descriptor) {
    return takeFieldDescriptor(descriptor) && descriptor.empty();
}

bool isValidMethodDescriptor(std::string_view descriptor) {
    if (!descriptor.starts_with('(')) {
        return false;
    }
    descriptor.remove_prefix(1);
    while (!descriptor.starts_with(')')) {
        if (!takeFieldDescriptor(descriptor)) {
            return false;
        }
    }
    descriptor.remove_prefix(1);
    return descriptor == "V" || isValidFieldDescriptor(descriptor);
}

}  // namespace rtjvm::classfile
