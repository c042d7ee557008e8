#pragma once

#include <cstdint>
#include <span>

#include "classfile/verifier/types.h"

namespace rtjvm::classfile {

/// The types of a method's slots at one point of its code. A long or double is always followed by
/// its second half. Every access is checked against max_locals and max_stack.
class Frame {
public:
    Frame() = default;
    Frame(std::uint32_t maxLocals, std::uint32_t maxStack, Workspace& workspace)
        : slots_(workspace.allocate<Type>(maxLocals + maxStack)),
          maxLocals_(maxLocals),
          top_(maxLocals) {}

    /// The locals, then the occupied part of the stack.
    [[nodiscard]] std::span<Type> used() const { return slots_.first(top_); }
    [[nodiscard]] std::span<Type> locals() const { return slots_.first(maxLocals_); }
    [[nodiscard]] std::span<Type> stack() const { return used().subspan(maxLocals_); }

    /// Takes on the other frame's types, which must fit.
    void assign(const Frame& other) {
        std::copy_n(other.slots_.begin(), other.top_, slots_.begin());
        top_ = other.top_;
        isThisUninitialized = other.isThisUninitialized;
    }

    void pushSlot(Type type) {
        if (top_ == slots_.size()) [[unlikely]] {
            throwVerifyError({"Operand stack overflow"});
        }
        slots_[top_++] = type;
    }

    void push(Type type) {
        pushSlot(type);
        if (type.isWide()) {
            pushSlot(Type::kSecondHalf);
        }
    }

    /// The topmost slots, deepest first. They stay valid until the next push.
    std::span<const Type> popSlots(std::uint32_t count) {
        if (count > top_ - maxLocals_) [[unlikely]] {
            throwVerifyError({"Operand stack underflow"});
        }
        top_ -= count;
        return slots_.subspan(top_, count);
    }

    /// One value, of one slot or two.
    Type pop() {
        const Type type = popSlots(1)[0];
        return type == Type::kSecondHalf ? popSlots(1)[0] : type;
    }

    void clearStack() { top_ = maxLocals_; }

    [[nodiscard]] Type local(std::uint32_t slot) const {
        requireLocal(slot);
        return slots_[slot];
    }

    void setLocal(std::uint32_t slot, Type type) {
        requireLocal(type.isWide() ? slot + 1 : slot);
        if (slot > 0 && slots_[slot - 1].isWide()) {
            slots_[slot - 1] = Type::kUnusable;
        }
        slots_[slot] = type;
        if (type.isWide()) {
            slots_[slot + 1] = Type::kSecondHalf;
        }
    }

    void replaceAll(Type old, Type replacement) const {
        std::replace(used().begin(), used().end(), old, replacement);
    }

    /// Whether some path here has not called another constructor on `this`.
    bool isThisUninitialized = false;

private:
    void requireLocal(std::uint32_t slot) const {
        if (slot >= maxLocals_) [[unlikely]] {
            throwVerifyError({"Illegal local variable number"});
        }
    }

    std::span<Type> slots_;
    std::uint32_t maxLocals_ = 0;
    std::uint32_t top_ = 0;
};

}  // namespace rtjvm::classfile
