#pragma once

#include <cstdint>
#include <span>

#include "classfile/instruction.h"
#include "classfile/verifier/workspace.h"

namespace rtjvm::classfile {

struct BasicBlock {
    std::uint32_t startPc;
    Instruction last;
    /// The blocks that the last instruction names, in the order of Block::targets.
    std::span<const std::uint32_t> targets;
    /// The rows of the exception table that cover the block.
    std::span<const std::uint16_t> handlers;

    [[nodiscard]] Flow flow() const { return last.info().flow; }
    [[nodiscard]] bool fallsThrough() const {
        return flow() == Flow::kNext || flow() == Flow::kBranch;
    }
};

constexpr bool storesLocal(Opcode opcode) {
    return isBetween(opcode, Opcode::kIstore, Opcode::kAstore);
}

/// Divides code into basic blocks, and checks that it is a sequence of whole instructions whose
/// jumps and handlers lead only to instructions. In a method with subroutines a block also ends
/// after each store, so that within a block return addresses stay in the same locals.
class CodeLayout {
public:
    CodeLayout(const Code& code, Workspace& workspace);

    [[nodiscard]] const Code& code() const { return code_; }
    [[nodiscard]] std::span<const BasicBlock> blocks() const { return blocks_; }
    [[nodiscard]] bool hasSubroutines() const { return hasSubroutines_; }
    /// The block of a row of the exception table.
    [[nodiscard]] std::uint32_t handlerBlock(std::uint16_t row) const {
        return blockAt_[code_.handler(row).handlerPc];
    }

private:
    enum Mark : std::uint8_t { kInstructionStart = 1, kBlockStart = 2, kAfterStore = 4 };

    void markInstructions();
    void markBlockStart(std::int64_t pc);
    void markHandlers();
    void numberBlocks();
    void findTargets(BasicBlock& block);
    void findHandlers(BasicBlock& block);

    const Code& code_;
    Workspace& workspace_;
    bool hasSubroutines_ = false;
    /// By pc, the one past the end included.
    std::span<std::uint8_t> marks_;
    /// By pc, where a block starts.
    std::span<std::uint16_t> blockAt_;
    std::span<BasicBlock> blocks_;
};

}  // namespace rtjvm::classfile
