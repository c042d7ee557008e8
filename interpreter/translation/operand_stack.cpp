#include "interpreter/translation/operand_stack.h"

#include <algorithm>
#include <array>
#include <utility>

namespace rtjvm::interpreter {

void OperandStack::push(Operand operand) {
    operand.home = top_;
    top_ += slotsOf(operand.shape);
    operands_.push_back(operand);
}

Operand OperandStack::pop() {
    const Operand operand = operands_.back();
    operands_.pop_back();
    top_ = operand.home;
    return operand;
}

void OperandStack::cutTo(std::uint32_t first) {
    operands_.resize(operands_.size() - from(first).size());
    top_ = static_cast<std::uint16_t>(first);
}

std::span<Operand> OperandStack::from(std::uint32_t first) {
    std::size_t index = operands_.size();
    while (index > 0 && operands_[index - 1].home >= first) {
        --index;
    }
    return std::span(operands_).subspan(index);
}

std::uint16_t OperandStack::slotOf(Operand& operand) {
    if (operand.isConstant) {
        bringHome(operand);
    }
    return operand.slot;
}

std::uint16_t OperandStack::popSlot() {
    Operand operand = pop();
    return slotOf(operand);
}

Operand& OperandStack::pushResult(Shape shape, std::uint32_t producer) {
    producers_.assign(1, producer);
    pushJoinedResult(shape, std::move(producers_));
    return operands_.back();
}

void OperandStack::pushJoinedResult(Shape shape, std::vector<std::uint32_t> producers) {
    producers_ = std::move(producers);
    producedAt_ = assembler_->size();
    noteWrite(top_, shape);
    push(Operand::inSlot(shape, top_));
}

std::vector<std::uint32_t> OperandStack::assign(std::uint16_t slot, const Operand& operand) {
    release(slot, slot + slotsOf(operand.shape));
    const bool justProduced = operand.isAtHome() && !producers_.empty() &&
                              producedAt_ == assembler_->size() &&
                              assembler_->draft(producers_[0]).operands.a == operand.slot;
    if (!justProduced) {
        return {emitMove(slot, operand)};
    }
    for (const std::uint32_t producer : producers_) {
        assembler_->draft(producer).operands.a = slot;
    }
    assembler_->references.set(operand.slot, false);
    noteWrite(slot, operand.shape);
    return std::exchange(producers_, {});
}

void OperandStack::release(std::uint32_t first, std::uint32_t end) {
    for (Operand& operand : from(first)) {
        if (operand.reads(first, end)) {
            bringHome(operand);
        }
    }
}

void OperandStack::bringHome(Operand& operand) {
    if (!operand.isAtHome()) {
        emitMove(operand.home, operand);
        operand.slot = operand.home;
        operand.isConstant = false;
    }
}

void OperandStack::settle(std::uint32_t first) {
    for (Operand& operand : from(first)) {
        bringHome(operand);
    }
}

void OperandStack::duplicate(std::uint16_t slots, std::uint16_t under) {
    const std::uint32_t bottom = top_ - slots - under;
    const std::size_t copied = from(top_ - slots).size();
    std::array<Operand, 4> moved{};
    const std::size_t count = from(bottom).size();
    std::ranges::copy(from(bottom), moved.begin());
    if (under == 0) {
        std::for_each_n(moved.begin(), count, [&](const Operand& operand) { push(operand); });
        return;
    }
    // Shift everything up, from the top down, and then fill the gap from the new top.
    const auto relocate = [&](Operand operand, std::uint32_t home) {
        operand.home = static_cast<std::uint16_t>(home);
        if (operand.reads(bottom)) {
            bringHome(operand);
        }
        return operand;
    };
    for (std::size_t index = count; index-- > 0;) {
        moved[index] = relocate(moved[index], moved[index].home + slots);
    }
    cutTo(bottom);
    for (std::size_t index = count - copied; index < count; ++index) {
        push(relocate(moved[index], top_));
    }
    std::for_each_n(moved.begin(), count, [&](const Operand& operand) { push(operand); });
}

void OperandStack::swap() {
    duplicate(1, 1);
    pop();
}

std::uint32_t OperandStack::emitMove(std::uint16_t slot, const Operand& operand) {
    const Op narrowOp = operand.isConstant ? Op::ConstInt : Op::MoveInt;
    const std::uint32_t index =
        assembler_->emit(opAfter(narrowOp, operand.shape == Shape::kWide),
                         {.a = slot, .b = operand.slot, .bits = operand.bits});
    noteWrite(slot, operand.shape);
    return index;
}

void OperandStack::noteWrite(std::uint16_t slot, Shape shape) {
    assembler_->references.set(slot, shape == Shape::kReference);
    if (shape == Shape::kWide) {
        assembler_->references.set(slot + 1, false);
    }
}

}  // namespace rtjvm::interpreter
