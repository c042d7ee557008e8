#include "classfile/descriptor.h"

#include <algorithm>

#include "classfile/error.h"

namespace rtjvm::classfile {

std::string_view returnType(std::string_view descriptor) {
    // A class name may contain a parenthesis, so searching for one would not do.
    Parameters parameters(descriptor);
    while (parameters != Parameters::end()) {
        ++parameters;
    }
    return parameters.rest().substr(1);
}

int parameterCount(std::string_view descriptor) {
    int count = 0;
    for ([[maybe_unused]] const std::string_view type : Parameters(descriptor)) {
        ++count;
    }
    return count;
}

int parameterSlots(std::string_view descriptor) {
    int slots = 0;
    for (const std::string_view type : Parameters(descriptor)) {
        slots += slotsOf(type[0]);
    }
    return slots;
}

std::string descriptorOfClass(std::string_view className) {
    return className.starts_with('[') ? std::string(className) : join({"L", className, ";"});
}

std::string_view primitiveName(char code) {
    switch (code) {
        case 'Z': return "boolean";
        case 'B': return "byte";
        case 'C': return "char";
        case 'S': return "short";
        case 'I': return "int";
        case 'F': return "float";
        case 'J': return "long";
        case 'D': return "double";
        case 'V': return "void";
        default: return {};
    }
}

std::string dottedName(std::string_view className) {
    std::string name(className);
    std::replace(name.begin(), name.end(), '/', '.');
    return name;
}

std::string sourceName(std::string_view type) {
    const std::size_t dimensions = type.find_first_not_of('[');
    const std::string_view element = type.substr(dimensions);
    std::string name =
        dottedName(element[0] == 'L' ? classNameOf(element) : primitiveName(element[0]));
    for (std::size_t dimension = 0; dimension < dimensions; ++dimension) {
        name += "[]";
    }
    return name;
}

std::string sourceParameters(std::string_view descriptor) {
    std::string list;
    for (const std::string_view type : Parameters(descriptor)) {
        list += list.empty() ? "" : ", ";
        list += sourceName(type);
    }
    return list;
}

}  // namespace rtjvm::classfile
