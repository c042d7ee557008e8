// BodyTranslator: the bytecodes that end a block. Along every edge all operands are at home.

#include <algorithm>

#include "classfile/descriptor.h"
#include "interpreter/translation/body_translator.h"

namespace rtjvm::interpreter {

using classfile::Block;
using classfile::Flow;
using classfile::Opcode;

void BodyTranslator::translateControl(const Block& block, const Bytecode& bytecode) {
    switch (bytecode.info().flow) {
        case Flow::kBranch: return branch(block, popCondition(stack_, bytecode.opcode));
        case Flow::kSwitch: return translateSwitch(block, bytecode);
        case Flow::kExit: return translateReturn(bytecode);
        case Flow::kCall:
            // The verifier has worked out where each `ret` goes, so any value will do.
            stack_.push(Operand::constant(Shape::kNarrow, 0));
            return goTo(block.targets[0]);
        default: break;
    }
    const BlockId target = block.targets[0];
    if (target < current_ && isShortLoopTest(target)) {
        // With the loop's test repeated at its end, a turn takes one branch and not two.
        hasLoop_ = true;
        return translateBytecodesOf(graph_.blocks[target]);
    }
    goTo(target);
}

void BodyTranslator::branch(const Block& block, const Condition& condition) {
    stack_.settle(stackBase_);
    BlockId taken = block.targets[0];
    BlockId otherwise = block.next;
    const BlockId following = blockPlacedNext();
    const bool isInverted = otherwise != following &&
                            (taken == following || (otherwise <= current_ && taken > current_));
    if (isInverted) {
        std::swap(taken, otherwise);
    }
    emitEdge(isInverted ? condition.whenFalse : condition.whenTrue, condition.operands, taken);
    out_.draft(out_.size() - 1).consumesB = condition.consumesB;
    stack_.dropDeadReferences();
    goTo(otherwise);
}

void BodyTranslator::translateSwitch(const Block& block, const Bytecode& bytecode) {
    const classfile::SwitchTable table(graph_.code.bytecode, bytecode);
    const std::uint16_t key = stack_.popSlot();
    stack_.settle(stackBase_);
    if (table.size() > 0) {
        out_.emit(bytecode.opcode == Opcode::kTableswitch ? Op::TableSwitch : Op::LookupSwitch,
                  {.b = key, .c = static_cast<std::int32_t>(table.size()), .bits = table.key(0)});
    }
    for (std::uint32_t index = 0; index < table.size(); ++index) {
        emitEdge(Op::Jump, {.c = table.key(index)}, block.targets[index + 1]);
    }
    emitEdge(Op::Jump, {}, block.targets[0]);
}

void BodyTranslator::goTo(BlockId id) {
    if (t_.isOptimising() && isLoneReturn(id)) {
        return translateBytecodesOf(graph_.blocks[id]);
    }
    stack_.settle(stackBase_);
    if (id == blockPlacedNext()) {
        reach(id);
    } else {
        emitEdge(Op::Jump, {}, id);
    }
}

void BodyTranslator::emitEdge(Op op, Operands operands, BlockId id) {
    if (id <= current_) {
        hasLoop_ = true;
        operands.a = workOperand(std::int64_t{t_.distance} - blocks_[id].distance);
    } else {
        reach(id);
    }
    out_.emit(op, operands, blocks_[id].label);
}

void BodyTranslator::reach(BlockId id) {
    blocks_[id].distance = std::max(blocks_[id].distance, t_.distance);
    blocks_[id].isReached = true;
}

void BodyTranslator::translateReturn(const Bytecode& bytecode) {
    if (bytecode.opcode == Opcode::kAthrow) {
        out_.emit(Op::Throw, {.b = stack_.popSlot()});
        return;
    }
    narrowTopTo(method_.returnType);
    const int resultSlots = classfile::slotsOf(method_.returnType);
    if (exit_) {
        return leaveInlined(*exit_, resultSlots == 0 ? std::nullopt : std::optional(stack_.pop()));
    }
    const std::uint16_t result = resultSlots == 0 ? 0 : stack_.popSlot();
    if (lock_.isHeld()) {
        out_.origin = origin_;
        out_.emit(Op::MonitorExit, {.b = lock_.slot});
    }
    out_.emit(opAfter(Op::Return, resultSlots), {.a = workOperand(t_.distance), .b = result});
}

/// Such a block is cheaper to repeat than to jump to.
bool BodyTranslator::isLoneReturn(BlockId id) const {
    return isBetween(static_cast<Opcode>(graph_.code.bytecode[graph_.blocks[id].startPc]),
                     Opcode::kIreturn, Opcode::kReturn);
}

bool BodyTranslator::isShortLoopTest(BlockId id) const {
    constexpr std::uint32_t kLongestTestBytes = 20;
    const Block& block = graph_.blocks[id];
    return block.endPc - block.startPc <= kLongestTestBytes && block.targets.size() == 1 &&
           block.next != classfile::kNoBlock && block.targets[0] > current_;
}

/// The block that the current one can fall into.
classfile::BlockId BodyTranslator::blockPlacedNext() const {
    BlockId id = current_ + 1;
    if (blocks_[current_].isCold) {
        // The cold paths of inlined calls come between cold blocks that are not neighbours.
        return id < blocks_.size() && blocks_[id].isCold ? id : classfile::kNoBlock;
    }
    while (id < blocks_.size() && blocks_[id].isCold) {
        ++id;
    }
    return id < blocks_.size() ? id : classfile::kNoBlock;
}

}  // namespace rtjvm::interpreter
