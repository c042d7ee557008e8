// BodyTranslator: going through a method's blocks, and the state in which each one starts.

#include <algorithm>

#include "classfile/attributes.h"
#include "interpreter/translation/body_translator.h"
#include "interpreter/translation/inlining_policy.h"
#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/options.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm::interpreter {
namespace {

using classfile::Block;
using classfile::Flow;
using classfile::Opcode;
using classfile::SlotKind;

/// What translating one bytecode costs.
constexpr Work kTranslationWork = 16;
/// In a large frame it costs more, for the reference map and the pending operands.
constexpr Work kSlotsPerWork = 16;

/// Subroutines and large frames can make much of little code. A later translation of the method is
/// within a small factor of its first.
void refuseIfOversized(const Translation& t) {
    const std::size_t bytes =
        (t.out.size() * sizeof(Draft)) + (t.code.maps.size() * sizeof(t.code.maps[0]));
    if (bytes > kMaxTranslationBytes && !t.isOptimising()) [[unlikely]] {
        const Method& method = *t.code.method;
        throwJava(t.thread, "java/lang/VerifyError",
                  concat({"The method is too complex: translating it exceeds the memory limit (in ",
                          method.owner->javaName(), ".", method.name, method.descriptor, ")"}));
    }
}

Shape shapeOfKind(SlotKind kind) {
    if (kind == SlotKind::kReference) {
        return Shape::kReference;
    }
    return kind == SlotKind::kLong || kind == SlotKind::kDouble ? Shape::kWide : Shape::kNarrow;
}

bool sameHandlers(std::span<const classfile::Catch> left, std::span<const classfile::Catch> right) {
    return std::ranges::equal(left, right, [](const auto& one, const auto& other) {
        return one.catchType == other.catchType && one.block == other.block;
    });
}

}  // namespace

BodyTranslator::BodyTranslator(Translation& translation, Method& method,
                               const classfile::FlowGraph& graph)
    : t_(translation),
      out_(translation.out),
      stack_(translation.stack),
      method_(method),
      graph_(graph),
      pool_(method.owner->file->pool()),
      blocks_(graph.blocks.size()),
      origin_(translation.out.origin) {}

std::vector<Label> BodyTranslator::translateOutermost(const MethodLock& lock) {
    lock_ = lock;
    stackBase_ = stack_.top();
    outerReferences_.set(lock.slot, lock.isHeld());
    isInterruptible_ = isInterruptible(method_);
    if (t_.isOptimising() && !method_.isStatic()) {
        parameters_.assign(1, Operand::inSlot(Shape::kReference, 0));
        parameters_[0]->isNonNull = true;
        unbindAssignedParameters();
    }
    translateBlocks();

    if (!t_.isOptimising()) {
        // Subroutines are translated once for each caller.
        std::vector<CallProfile>& calls = t_.code.calls;
        std::ranges::sort(calls, {}, &CallProfile::pc);
        calls.erase(std::ranges::unique(calls, {}, &CallProfile::pc).begin(), calls.end());
    }
    std::vector<Label> labels;
    for (std::size_t id = 0; hasLoop_ && id < blocks_.size(); ++id) {
        labels.push_back(graph_.blocks[id].stackDepth == 0 ? blocks_[id].label : kNoLabel);
    }
    return labels;
}

void BodyTranslator::translateBlocks() {
    classifyBlocks();
    for (current_ = 0; current_ < blocks_.size(); ++current_) {
        enterBlock(current_);
        translateBytecodesOf(graph_.blocks[current_]);
        t_.longestPath = std::max(t_.longestPath, t_.distance);
    }
    out_.isCold = false;
}

/// Moving rare blocks out of the way lets the others fall through, and so fuse.
void BodyTranslator::classifyBlocks() {
    for (BlockId id = 0; id < blocks_.size(); ++id) {
        const Block& block = graph_.blocks[id];
        const auto lastByte = static_cast<Opcode>(graph_.code.bytecode[block.endPc - 1]);
        const bool throws = lastByte == Opcode::kAthrow && block.next == classfile::kNoBlock &&
                            block.targets.empty();
        blocks_[id].label = out_.newLabel();
        blocks_[id].isCold =
            id > 0 && t_.isOptimising() && (throws || block.isHandler || isLoneReturn(id));
    }
}

void BodyTranslator::unbindAssignedParameters() {
    for (const Block& block : graph_.blocks) {
        for (std::uint32_t pc = block.startPc; pc < block.endPc; pc = decodeAt(pc).nextPc()) {
            const Bytecode bytecode = decodeAt(pc);
            const Opcode opcode = bytecode.opcode;
            if (opcode != Opcode::kIinc && !isBetween(opcode, Opcode::kIstore, Opcode::kAstore)) {
                continue;
            }
            const std::size_t first = bytecode.index();
            const std::size_t end =
                first + (opcode == Opcode::kLstore || opcode == Opcode::kDstore ? 2 : 1);
            // From one lower, since a write to the second half of a long spoils it too.
            for (std::size_t index = first == 0 ? 0 : first - 1;
                 index < std::min(end, parameters_.size()); ++index) {
                if (parameters_[index] && index + slotsOf(parameters_[index]->shape) > first) {
                    parameters_[index].reset();
                }
            }
        }
        t_.thread.charge(block.endPc - block.startPc);
    }
}

void BodyTranslator::enterBlock(BlockId id) {
    const Block& block = graph_.blocks[id];
    BlockState& state = blocks_[id];
    if (!state.isReached) {
        state.distance = t_.distance;
    }
    t_.distance = state.distance;
    out_.isCold = state.isCold;
    out_.bind(state.label);

    out_.references = outerReferences_;
    for (std::uint32_t index = 0; index < graph_.code.maxLocals; ++index) {
        if (block.slots[index] == SlotKind::kReference && liesInItsOwnSlot(index)) {
            out_.references.set(localsBase_ + index, true);
        }
    }
    stack_.cutTo(stackBase_);
    stack_.forgetProducers();
    for (const SlotKind kind : block.slots.subspan(graph_.code.maxLocals)) {
        if (kind != SlotKind::kSecondHalf) {
            out_.references.set(stack_.top(), kind == SlotKind::kReference);
            stack_.push(Operand::inSlot(shapeOfKind(kind), stack_.top()));
        }
    }
    t_.thread.charge(kTranslationWork + static_cast<Work>(block.slots.size()));
}

bool BodyTranslator::liesInItsOwnSlot(std::uint32_t index) const {
    return index >= parameters_.size() || !parameters_[index] ||
           parameters_[index]->reads(localsBase_ + index, localsBase_ + index + 1);
}

void BodyTranslator::useHandlersOf(const Block& block) {
    if (block.handlers.empty() && !lock_.isHeld() && !isInterruptible_) {
        out_.origin = origin_;
        return;
    }
    if (originInUse_ == nullptr || !sameHandlers(block.handlers, handlersInUse_)) {
        Origin& origin = t_.code.origins.emplace_front(*origin_);
        origin.interruptible = isInterruptible_ && !unlocksOnException(block);
        for (const classfile::Catch& handler : block.handlers) {
            origin.catches.push_back(
                {handler.catchType, static_cast<std::uint32_t>(blocks_[handler.block].label)});
        }
        if (lock_.isHeld()) {
            origin.catches.push_back(lock_.releaseCatch());
        }
        originInUse_ = &origin;
        handlersInUse_ = block.handlers;
    }
    out_.origin = originInUse_;
}

/// This is how a synchronized statement shows in bytecode.
bool BodyTranslator::unlocksOnException(const Block& block) const {
    return std::ranges::any_of(block.handlers, [&](const classfile::Catch& handler) {
        const Block& target = graph_.blocks[handler.block];
        for (std::uint32_t pc = target.startPc; handler.catchType == 0 && pc < target.endPc;) {
            const Bytecode bytecode = decodeAt(pc);
            if (bytecode.opcode == Opcode::kMonitorexit) {
                return true;
            }
            pc = bytecode.nextPc();
        }
        return false;
    });
}

void BodyTranslator::translateBytecodesOf(const Block& block) {
    useHandlersOf(block);
    out_.pc = static_cast<std::uint16_t>(block.startPc);
    checkAsync();
    const bool isCounting = t_.thread.vm().options().countEvents;
    const auto counter = reinterpret_cast<std::int64_t>(&t_.program.bytecodeCounter);
    const std::uint32_t count = isCounting ? out_.emit(Op::Count, {.bits = counter}) : 0;
    const auto step = [&](std::uint32_t pc) {
        out_.pc = static_cast<std::uint16_t>(pc);
        out_.draft(count).operands.c += isCounting ? 1 : 0;
        ++t_.distance;
        t_.thread.charge(kTranslationWork + (stack_.top() / kSlotsPerWork));
        refuseIfOversized(t_);
        return decodeAt(pc);
    };

    previous_.reset();
    for (std::uint32_t pc = block.startPc; pc < block.endPc;) {
        const Bytecode bytecode = step(pc);
        pc = bytecode.nextPc();
        if (bytecode.info().flow != Flow::kNext) {
            translateControl(block, bytecode);
            return;
        }
        if (isBetween(bytecode.opcode, Opcode::kLcmp, Opcode::kDcmpg) && pc < block.endPc &&
            isBetween(decodeAt(pc).opcode, Opcode::kIfeq, Opcode::kIfle)) {
            branch(block, popComparison(stack_, bytecode.opcode, step(pc).opcode));
            return;
        }
        translateBytecode(bytecode);
        previous_ = bytecode;
        stack_.dropDeadReferences();
    }
    goTo(block.next);
}

classfile::Instruction BodyTranslator::decodeAt(std::uint32_t pc) const {
    return classfile::decode(graph_.code.bytecode, pc);
}

}  // namespace rtjvm::interpreter
