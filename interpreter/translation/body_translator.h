#pragma once

#include <optional>
#include <vector>

#include "classfile/flow_graph.h"
#include "classfile/instruction.h"
#include "interpreter/translation/expressions.h"
#include "interpreter/translation/translation.h"
#include "vm/class.h"

namespace rtjvm::interpreter {

struct InliningPlan;

/// The lock of a synchronized method.
struct MethodLock {
    [[nodiscard]] bool isHeld() const { return release != kNoLabel; }
    [[nodiscard]] Catch releaseCatch() const { return {0, static_cast<std::uint32_t>(release)}; }

    std::uint16_t slot = 0;
    /// The handler that unlocks and throws on.
    Label release = kNoLabel;
};

/// Translates the basic blocks of one method: the outermost, or one that is inlined into it. An
/// inlined method's locals lie where its frame would, at the first argument.
class BodyTranslator {
public:
    BodyTranslator(Translation& translation, Method& method, const classfile::FlowGraph& graph);

    /// If the method has a loop, gives for each block the label at which a frame can change over
    /// to another translation, or kNoLabel.
    std::vector<Label> translateOutermost(const MethodLock& lock);

private:
    using BlockId = classfile::BlockId;
    using Bytecode = classfile::Instruction;

    struct BlockState {
        Label label = kNoLabel;
        /// Translation::distance on entry.
        std::uint32_t distance = 0;
        bool isReached = false;
        bool isCold = false;
    };

    /// Where the returns of an inlined method lead.
    struct Exit {
        Label label = kNoLabel;
        std::vector<std::uint32_t> producers{};
        /// The result, if it is a constant or one of the caller's slots and so needs no move.
        std::optional<Operand> passedThrough{};
        std::uint32_t distance = 0;
    };

    // blocks.cpp
    void translateBlocks();
    void classifyBlocks();
    void unbindAssignedParameters();
    [[nodiscard]] bool liesInItsOwnSlot(std::uint32_t index) const;
    void enterBlock(BlockId id);
    void useHandlersOf(const classfile::Block& block);
    void translateBytecodesOf(const classfile::Block& block);
    [[nodiscard]] bool unlocksOnException(const classfile::Block& block) const;
    [[nodiscard]] Bytecode decodeAt(std::uint32_t pc) const;

    // bytecodes.cpp
    void translateBytecode(const Bytecode& bytecode);
    void loadLocal(std::uint16_t index, Shape shape);
    void increment(const Bytecode& bytecode);
    void loadConstant(std::uint16_t index);
    void accessField(const Bytecode& bytecode);
    bool foldStaticConstant(const Bytecode& bytecode);
    void accessElement(const Bytecode& bytecode);
    void handleObject(const Bytecode& bytecode);
    void checkAsync();

    // branches.cpp
    void translateControl(const classfile::Block& block, const Bytecode& bytecode);
    void branch(const classfile::Block& block, const Condition& condition);
    void translateSwitch(const classfile::Block& block, const Bytecode& bytecode);
    void goTo(BlockId id);
    void emitEdge(Op op, Operands operands, BlockId id);
    void reach(BlockId id);
    void translateReturn(const Bytecode& bytecode);
    [[nodiscard]] bool isLoneReturn(BlockId id) const;
    [[nodiscard]] bool isShortLoopTest(BlockId id) const;
    [[nodiscard]] BlockId blockPlacedNext() const;

    // narrowing.cpp
    [[nodiscard]] bool topFitsIn(char type);
    void narrowTopTo(char type);

    // calls.cpp
    void translateCall(const Bytecode& bytecode);
    std::optional<std::uint32_t> emitCall(std::uint16_t firstArgument, char returnType);
    bool tryInline(const Bytecode& bytecode, std::uint16_t firstArgument);
    void emitGuard(const InliningPlan& plan, std::uint16_t receiver, std::uint16_t firstArgument,
                   Exit& exit);
    void translateInlined(std::uint16_t firstArgument, Exit exit);
    void leaveInlined(Exit& exit, const std::optional<Operand>& result);

    Translation& t_;
    Assembler& out_;
    OperandStack& stack_;
    Method& method_;
    const classfile::FlowGraph& graph_;
    const classfile::ConstantPool& pool_;

    std::uint16_t localsBase_ = 0;
    std::uint16_t stackBase_ = 0;
    /// The references that are there throughout: the callers', or the method's lock.
    ReferenceSet outerReferences_;
    /// A parameter that is never assigned stays wherever its argument came from.
    std::vector<std::optional<Operand>> parameters_;
    std::vector<BlockState> blocks_;
    BlockId current_ = 0;
    /// The bytecode before the present one, if control can come from nowhere else.
    std::optional<Bytecode> previous_;
    bool hasLoop_ = false;

    /// The method's own, without handlers.
    const Origin* origin_;
    std::span<const classfile::Catch> handlersInUse_;
    const Origin* originInUse_ = nullptr;
    MethodLock lock_;
    bool isInterruptible_ = false;
    /// Present if the method is being inlined.
    std::optional<Exit> exit_;
};

}  // namespace rtjvm::interpreter
