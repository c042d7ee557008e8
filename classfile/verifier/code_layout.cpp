#include "classfile/verifier/code_layout.h"

#include <string>

namespace rtjvm::classfile {
namespace {

constexpr std::size_t kWorkPerScannedInstruction = 4;

/// Visits the pc of each target, in the order of Block::targets.
template <class Visit>
void forEachTargetPc(Bytes bytecode, const Instruction& instruction, Visit visit) {
    const Flow flow = instruction.info().flow;
    if (flow == Flow::kBranch || flow == Flow::kJump || flow == Flow::kCall) {
        visit(instruction.operand);
    } else if (flow == Flow::kSwitch) {
        const SwitchTable table(bytecode, instruction);
        visit(table.defaultTarget());
        for (std::uint32_t index = 0; index < table.size(); ++index) {
            if (index > 0 && table.key(index - 1) >= table.key(index)) {
                throwVerifyError({"The keys of a lookupswitch do not ascend"});
            }
            visit(table.target(index));
        }
    }
}

[[noreturn]] void refuseTarget(std::int64_t pc) {
    throwVerifyError({"A jump or an exception handler refers to pc ", std::to_string(pc),
                      ", where no instruction starts"});
}

}  // namespace

CodeLayout::CodeLayout(const Code& code, Workspace& workspace)
    : code_(code),
      workspace_(workspace),
      marks_(workspace.allocate<std::uint8_t>(code.bytecode.size() + 1)),
      blockAt_(workspace.allocate<std::uint16_t>(code.bytecode.size())) {
    markBlockStart(0);
    markInstructions();
    markHandlers();
    numberBlocks();
    for (BasicBlock& block : blocks_) {
        findTargets(block);
        findHandlers(block);
    }
}

void CodeLayout::markInstructions() {
    for (std::uint32_t pc = 0; pc < code_.bytecode.size();) {
        workspace_.charge(kWorkPerScannedInstruction);
        const Instruction instruction = decode(code_.bytecode, pc);
        marks_[pc] |= kInstructionStart;
        pc = instruction.nextPc();
        if (const Flow flow = instruction.info().flow; flow != Flow::kNext) {
            hasSubroutines_ = hasSubroutines_ || flow == Flow::kCall;
            marks_[pc] |= kBlockStart;
            forEachTargetPc(code_.bytecode, instruction,
                            [&](std::int32_t target) { markBlockStart(target); });
        } else if (storesLocal(instruction.opcode)) {
            marks_[pc] |= kAfterStore;
        }
    }
}

void CodeLayout::markBlockStart(std::int64_t pc) {
    workspace_.charge(1);
    if (pc < 0 || pc >= std::ssize(code_.bytecode)) {
        refuseTarget(pc);
    }
    marks_[pc] |= kBlockStart;
}

void CodeLayout::markHandlers() {
    for (std::size_t row = 0; row < code_.handlerCount(); ++row) {
        const ExceptionHandler handler = code_.handler(row);
        markBlockStart(handler.startPc);
        markBlockStart(handler.handlerPc);
        if (handler.endPc != code_.bytecode.size()) {
            markBlockStart(handler.endPc);
        }
    }
}

void CodeLayout::numberBlocks() {
    const unsigned startsBlock = hasSubroutines_ ? kBlockStart | kAfterStore : kBlockStart;
    const auto length = static_cast<std::uint32_t>(code_.bytecode.size());
    std::size_t count = 0;
    for (std::uint32_t pc = 0; pc < length; ++pc) {
        if ((marks_[pc] & startsBlock) == 0) {
            continue;
        }
        workspace_.charge(1);
        if ((marks_[pc] & kInstructionStart) == 0) {
            refuseTarget(pc);
        }
        blockAt_[pc] = static_cast<std::uint16_t>(count++);
    }

    // Going backwards, the first instruction that is met in each block is its last.
    blocks_ = workspace_.allocate<BasicBlock>(count);
    std::uint32_t pc = length - 1;
    for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block, --pc) {
        while ((marks_[pc] & kInstructionStart) == 0) {
            --pc;
        }
        block->last = decode(code_.bytecode, pc);
        for (; (marks_[pc] & startsBlock) == 0; --pc) {
            workspace_.charge(1);
        }
        block->startPc = pc;
        workspace_.charge(block->last.nextPc() - block->last.pc);
    }
}

void CodeLayout::findTargets(BasicBlock& block) {
    std::size_t count = 0;
    forEachTargetPc(code_.bytecode, block.last, [&](std::int32_t /*pc*/) { ++count; });
    if (count == 0) {
        return;
    }
    const std::span<std::uint32_t> targets = workspace_.allocate<std::uint32_t>(count);
    auto next = targets.begin();
    forEachTargetPc(code_.bytecode, block.last, [&](std::int32_t pc) { *next++ = blockAt_[pc]; });
    block.targets = targets;
}

void CodeLayout::findHandlers(BasicBlock& block) {
    const auto forEachCoveringRow = [&](auto visit) {
        workspace_.charge(code_.handlerCount());
        for (std::size_t row = 0; row < code_.handlerCount(); ++row) {
            const ExceptionHandler handler = code_.handler(row);
            if (block.startPc >= handler.startPc && block.startPc < handler.endPc) {
                visit(static_cast<std::uint16_t>(row));
            }
        }
    };
    std::size_t count = 0;
    forEachCoveringRow([&](std::uint16_t /*row*/) { ++count; });
    if (count == 0) {
        return;
    }
    const std::span<std::uint16_t> rows = workspace_.allocate<std::uint16_t>(count);
    auto next = rows.begin();
    forEachCoveringRow([&](std::uint16_t row) { *next++ = row; });
    block.handlers = rows;
}

}  // namespace rtjvm::classfile
