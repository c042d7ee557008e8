#include "classfile/verifier/types.h"

#include "classfile/descriptor.h"
#include "classfile/names.h"

namespace rtjvm::classfile {
namespace {

/// With the memory that each set takes besides, this keeps a row's number within Type's 24 bits.
constexpr std::size_t kMaxTypeRows = std::size_t{1} << 20;

std::string_view componentName(std::string_view arrayName) {
    return classNameOf(arrayName.substr(1));
}

}  // namespace

TypeTable::TypeTable(TypeOracle* oracle, Workspace& workspace)
    : oracle_(oracle),
      workspace_(workspace),
      rows_(workspace.arena()),
      classes_(workspace.arena()) {
    if (!isTrusted()) {
        intern(kObjectName);
    }
}

Type TypeTable::addRow(const Row& row) {
    if (rows_.size() == kMaxTypeRows) {
        throwVerifyError({"The method is too complex: its values have too many types"});
    }
    rows_.push_back(row);
    return {Type::kObject, static_cast<std::uint32_t>(rows_.size() - 1)};
}

Type TypeTable::intern(std::string_view name) {
    workspace_.charge(kWorkPerClassTest + name.size() / 4);
    const auto [place, isNew] = classes_.try_emplace(name);
    if (isNew) {
        const std::span<std::uint32_t> self = workspace_.allocate<std::uint32_t>(1);
        self[0] = static_cast<std::uint32_t>(rows_.size());
        place->second = addRow({name, self});
    }
    return place->second;
}

Type TypeTable::ofDescriptor(std::string_view descriptor) {
    return typeCode(descriptor) == 'L' ? ofClass(classNameOf(descriptor))
                                       : typeOfCode(descriptor[0]);
}

Type TypeTable::arrayOf(std::string_view elementDescriptor) {
    if (isTrusted()) {
        return Type::kObject;
    }
    if (elementDescriptor.find_first_not_of('[') >= kMaxArrayDimensions) {
        throwVerifyError({"An array cannot have more than 255 dimensions"});
    }
    const std::span<char> name = workspace_.allocate<char>(elementDescriptor.size() + 1);
    name[0] = '[';
    std::copy(elementDescriptor.begin(), elementDescriptor.end(), name.begin() + 1);
    return intern({name.data(), name.size()});
}

Type TypeTable::componentOf(Type array) {
    if (isTrusted()) {
        return Type::kObject;
    }
    Type component = Type::kNull;
    everyClassOf(array, [&](std::string_view name) {
        component = merge(component, intern(componentName(name)));
        return true;
    });
    return component;
}

Type TypeTable::merge(Type first, Type second) {
    if (first == second) {
        return first;
    }
    if (!first.isInitializedReference() || !second.isInitializedReference()) {
        return Type::kUnusable;
    }
    if (second == Type::kNull || first == Type::kObject) {
        return first;
    }
    return first == Type::kNull || second == Type::kObject ? second : unite(first, second);
}

Type TypeTable::unite(Type first, Type second) {
    const std::span<const std::uint32_t> left = rows_[first.detail()].members;
    const std::span<const std::uint32_t> right = rows_[second.detail()].members;
    workspace_.charge(left.size() + right.size());
    if (std::includes(left.begin(), left.end(), right.begin(), right.end())) {
        return first;
    }
    if (std::includes(right.begin(), right.end(), left.begin(), left.end())) {
        return second;
    }
    const auto members = workspace_.allocate<std::uint32_t>(left.size() + right.size());
    const auto end =
        std::set_union(left.begin(), left.end(), right.begin(), right.end(), members.begin());
    return addRow({{}, {members.begin(), end}});
}

bool TypeTable::isAssignable(Type type, std::string_view className) {
    return everyClassOf(type, [&](std::string_view name) { return isAssignable(name, className); });
}

bool TypeTable::isAssignable(std::string_view from, std::string_view to) {
    workspace_.charge(from.size() / 8);
    if (isTrusted() || from == to || to == kObjectName) {
        return true;
    }
    if (!from.starts_with('[')) {
        return !to.starts_with('[') && oracle_->isAssignable(from, to);
    }
    if (!to.starts_with('[')) {
        return to == "java/lang/Cloneable" || to == "java/io/Serializable";
    }
    return typeCode(from.substr(1)) == 'L' && typeCode(to.substr(1)) == 'L' &&
           isAssignable(componentName(from), componentName(to));
}

std::string TypeTable::describe(Type type) const {
    switch (type.kind()) {
        case Type::kUnusable: return "no usable value";
        case Type::kInt: return "int";
        case Type::kFloat: return "float";
        case Type::kLong: return "long";
        case Type::kDouble: return "double";
        case Type::kSecondHalf: return "half of a long or double";
        case Type::kReturnAddress: return "a return address";
        case Type::kNull: return "null";
        case Type::kUninitialized: return "an uninitialized object";
        case Type::kUninitializedThis: return "uninitialized this";
        case Type::kObject: break;
    }
    if (isTrusted()) {
        return "a reference";
    }
    constexpr std::size_t kLongEnough = 200;
    std::string names;
    for (const std::uint32_t member : rows_[type.detail()].members) {
        if (names.size() > kLongEnough) {
            return names + " or others";
        }
        names += names.empty() ? "" : " or ";
        names += sourceName(descriptorOfClass(rows_[member].name));
    }
    return names;
}

}  // namespace rtjvm::classfile
