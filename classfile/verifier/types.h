#pragma once

// The verifier's types. Where paths meet, different classes merge into the set of their names
// rather than into a common superclass. That is exact, also for interfaces, and loads nothing: a
// class is loaded only when a value is used as some other class.

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "classfile/verifier/workspace.h"

namespace rtjvm::classfile {

class Type {
public:
    /// The same as SlotKind, with references told apart.
    enum Kind : std::uint8_t {
        kUnusable,
        kInt,
        kFloat,
        kLong,
        kDouble,
        kSecondHalf,
        /// The detail is the block that ends with the jsr.
        kReturnAddress,
        /// The detail is a row of the TypeTable. Row 0 is java/lang/Object.
        kObject,
        kNull,
        /// The detail is the pc of the `new`.
        kUninitialized,
        kUninitializedThis,
    };

    constexpr Type() = default;
    constexpr Type(Kind kind, std::uint32_t detail = 0) : bits_(detail << 8 | kind) {}

    [[nodiscard]] constexpr Kind kind() const { return static_cast<Kind>(bits_ & 0xFF); }
    [[nodiscard]] constexpr std::uint32_t detail() const { return bits_ >> 8; }
    [[nodiscard]] constexpr bool isWide() const { return kind() == kLong || kind() == kDouble; }
    [[nodiscard]] constexpr bool isReference() const { return kind() >= kObject; }
    [[nodiscard]] constexpr bool isInitializedReference() const {
        return kind() == kObject || kind() == kNull;
    }
    [[nodiscard]] constexpr SlotKind slotKind() const {
        return static_cast<SlotKind>(std::min(kind(), kObject));
    }

    friend constexpr bool operator==(Type, Type) = default;

private:
    std::uint32_t bits_ = 0;
};

static_assert(Type(Type::kNull).slotKind() == SlotKind::kReference);

/// The type in which a primitive is computed, given its letter; Object for any other letter.
constexpr Type typeOfCode(char code) {
    switch (code) {
        case 'Z':
        case 'B':
        case 'C':
        case 'S':
        case 'I': return Type::kInt;
        case 'F': return Type::kFloat;
        case 'J': return Type::kLong;
        case 'D': return Type::kDouble;
        default: return Type::kObject;
    }
}

/// The classes, and the sets of classes, that one method's values have.
class TypeTable {
public:
    /// Without an oracle the code is trusted, and every class is taken for Object.
    TypeTable(TypeOracle* oracle, Workspace& workspace);

    [[nodiscard]] bool isTrusted() const { return oracle_ == nullptr; }
    [[nodiscard]] TypeOracle& oracle() const { return *oracle_; }
    [[nodiscard]] std::string_view nameInCode(std::string_view className) const {
        return isTrusted() ? className : oracle_->nameInCode(className);
    }

    /// The name must outlive the table.
    Type ofClass(std::string_view name) { return isTrusted() ? Type::kObject : intern(name); }
    Type ofDescriptor(std::string_view descriptor);
    Type arrayOf(std::string_view elementDescriptor);
    /// What aaload gives, for null or for arrays of references.
    Type componentOf(Type array);

    /// The least type that covers both. It equals `first` if that covers `second`.
    Type merge(Type first, Type second);

    /// Whether the value is null, or is initialised and each class that it may have passes.
    template <class Test>
    bool everyClassOf(Type type, Test test) {
        if (type.kind() != Type::kObject || isTrusted()) {
            return type.isInitializedReference();
        }
        const std::span<const std::uint32_t> members = rows_[type.detail()].members;
        workspace_.charge(kWorkPerClassTest * members.size());
        return std::all_of(members.begin(), members.end(),
                           [&](std::uint32_t member) { return test(rows_[member].name); });
    }

    bool isAssignable(Type type, std::string_view className);
    bool isAssignable(std::string_view from, std::string_view to);

    /// For messages.
    [[nodiscard]] std::string describe(Type type) const;

private:
    static constexpr std::size_t kWorkPerClassTest = 10;

    struct Row {
        /// Empty for a set.
        std::string_view name;
        /// The rows of single classes, in ascending order. A class is its own only member.
        std::span<const std::uint32_t> members;
    };

    Type intern(std::string_view name);
    Type addRow(const Row& row);
    Type unite(Type first, Type second);

    TypeOracle* oracle_;
    Workspace& workspace_;
    std::pmr::vector<Row> rows_;
    std::pmr::unordered_map<std::string_view, Type> classes_;
};

}  // namespace rtjvm::classfile
