// The data-flow analysis: blocks are simulated, and their results merged into their successors,
// until no block's entry types change any more.

#include <algorithm>
#include <optional>
#include <string>

#include "classfile/descriptor.h"
#include "classfile/verifier.h"
#include "classfile/verifier/simulator.h"
#include "classfile/verifier/subroutines.h"

namespace rtjvm::classfile {
namespace {

constexpr std::size_t kWorkPerSimulatedInstruction = 10;
constexpr std::string_view kThrowableName = "java/lang/Throwable";

/// A basic block in one calling context. Without subroutines each block has at most one.
struct FlowNode {
    std::uint32_t block = 0;
    BlockId id = 0;
    Frame entry;
    bool isPending = false;
    bool isHandler = false;
    FlowNode* nextContext = nullptr;
    FlowNode* next = nullptr;
    std::span<FlowNode*> targets;
    std::span<FlowNode*> handlers;
};

/// Makes the heap of pending nodes give the earliest first, which needs the fewest repetitions.
bool comesLater(const FlowNode* left, const FlowNode* right) { return left->block > right->block; }

class Inference {
public:
    Inference(const ClassFile& file, const MethodInfo& method, const Code& code, TypeOracle* oracle,
              Workspace& workspace, std::optional<Instruction>& current)
        : file_(file),
          code_(code),
          workspace_(workspace),
          current_(current),
          layout_(code, workspace),
          types_(oracle, workspace),
          simulator_(file, method, code, types_, workspace),
          frame_(simulator_.frame()),
          nodes_(workspace.allocate<FlowNode*>(layout_.blocks().size())),
          pending_(workspace.arena()) {
        if (layout_.hasSubroutines()) {
            if (file.majorVersion() >= kJava7) {
                throwVerifyError({"jsr is not allowed in class files of version 51 and later"});
            }
            subroutines_.emplace(layout_, workspace);
        }
        if (subroutines_ || code.handlerCount() != 0) {
            scratch_ = Frame(code.maxLocals, code.maxStack, workspace);
        }
    }

    FlowGraph run() {
        findCaughtTypes();
        flowTo(0, frame_);
        while (!pending_.empty()) {
            std::pop_heap(pending_.begin(), pending_.end(), comesLater);
            FlowNode& node = *pending_.back();
            pending_.pop_back();
            node.isPending = false;
            simulate(node);
        }
        return buildGraph();
    }

private:
    void findCaughtTypes() {
        caught_ = workspace_.allocate<Type>(code_.handlerCount());
        for (std::size_t row = 0; row < caught_.size(); ++row) {
            const std::uint16_t index = code_.handler(row).catchType;
            caught_[row] = types_.ofClass(
                index != 0 ? types_.nameInCode(file_.pool().className(index)) : kThrowableName);
            if (!types_.isAssignable(caught_[row], kThrowableName)) {
                throwVerifyError({"Catch type ", types_.describe(caught_[row]),
                                  " is not a subclass of Throwable"});
            }
        }
    }

    void simulate(FlowNode& node) {
        const BasicBlock& block = layout_.blocks()[node.block];
        if (types_.isTrusted() && block.flow() == Flow::kExit && block.handlers.empty()) {
            return;  // Nothing follows from it, and nothing needs checking.
        }
        workspace_.charge(node.entry.used().size());
        frame_.assign(node.entry);
        bool localsChanged = true;
        for (std::uint32_t pc = block.startPc; pc <= block.last.pc;) {
            workspace_.charge(kWorkPerSimulatedInstruction);
            const Instruction& instruction = current_.emplace(decode(code_.bytecode, pc));
            if (localsChanged) {
                flowToHandlers(node);
            }
            localsChanged = simulator_.execute(instruction);
            // A constructor that throws may have done part of its work, so its handlers must be
            // able to treat the object neither as uninitialised nor as initialised.
            if (localsChanged && instruction.opcode == Opcode::kInvokespecial) {
                flowToHandlers(node);
            }
            pc = instruction.nextPc();
        }
        flowToSuccessors(node);
    }

    void flowToHandlers(FlowNode& node) {
        const std::span<const std::uint16_t> rows = layout_.blocks()[node.block].handlers;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            scratch_.assign(frame_);
            scratch_.clearStack();
            scratch_.push(caught_[rows[index]]);
            node.handlers[index] = &flowTo(layout_.handlerBlock(rows[index]), scratch_);
            node.handlers[index]->isHandler = true;
        }
    }

    void flowToSuccessors(FlowNode& node) {
        const BasicBlock& block = layout_.blocks()[node.block];
        if (block.flow() == Flow::kResume) {
            node.targets[0] = &flowTo(takeReturnAddress(block.last) + 1, frame_);
            return;
        }
        if (block.flow() == Flow::kCall && subroutines_) {
            frame_.push({Type::kReturnAddress, node.block});
            node.targets[0] = &flowTo(block.targets[0], frame_);
            subroutines_->refuseRecursion(node.targets[0]->entry);
            return;
        }
        for (std::size_t index = 0; index < block.targets.size(); ++index) {
            node.targets[index] = &flowTo(block.targets[index], frame_);
        }
        if (block.fallsThrough()) {
            node.next = &flowTo(node.block + 1, frame_);
        }
    }

    /// Gives the block of the jsr. An address serves only once.
    std::uint32_t takeReturnAddress(const Instruction& ret) {
        const Type address = frame_.local(ret.index());
        if (address.kind() != Type::kReturnAddress) {
            throwVerifyError({"ret needs a return address, found ", types_.describe(address)});
        }
        frame_.replaceAll(address, Type::kUnusable);
        return address.detail();
    }

    FlowNode& flowTo(std::uint32_t block, const Frame& frame) {
        if (block == nodes_.size()) {
            throwVerifyError({"Control falls off the end of the code"});
        }
        if (!subroutines_) {
            return enter(nodes_[block], block, frame);
        }
        if (&frame != &scratch_) {
            scratch_.assign(frame);
        }
        subroutines_->forgetDeadAddresses(scratch_, block);
        FlowNode** context = &nodes_[block];
        while (*context != nullptr &&
               !Subroutines::haveSameAddresses((*context)->entry, scratch_)) {
            workspace_.charge(scratch_.used().size());
            context = &(*context)->nextContext;
        }
        return enter(*context, block, scratch_);
    }

    FlowNode& enter(FlowNode*& node, std::uint32_t block, const Frame& frame) {
        workspace_.charge(1 + frame.used().size() + frame_.stack().size());
        const bool isNew = node == nullptr;
        if (isNew) {
            node = &createNode(block, frame);
        }
        if ((isNew || mergeInto(node->entry, frame)) && !node->isPending) {
            node->isPending = true;
            pending_.push_back(node);
            std::push_heap(pending_.begin(), pending_.end(), comesLater);
        }
        return *node;
    }

    FlowNode& createNode(std::uint32_t index, const Frame& frame) {
        const BasicBlock& block = layout_.blocks()[index];
        FlowNode& node = workspace_.allocate<FlowNode>(1)[0];
        node.block = index;
        node.entry =
            Frame(code_.maxLocals, static_cast<std::uint32_t>(frame.stack().size()), workspace_);
        node.entry.assign(frame);
        const std::size_t targets = block.flow() == Flow::kResume ? 1 : block.targets.size();
        const auto edges = workspace_.allocate<FlowNode*>(targets + block.handlers.size());
        node.targets = edges.first(targets);
        node.handlers = edges.subspan(targets);
        return node;
    }

    /// Returns whether `known` has changed.
    bool mergeInto(Frame& known, const Frame& arriving) {
        const std::span<Type> slots = known.used();
        const std::span<const Type> others = arriving.used();
        if (slots.size() != others.size()) {
            throwVerifyError({"Inconsistent stack height where paths meet"});
        }
        bool changed = arriving.isThisUninitialized && !known.isThisUninitialized;
        known.isThisUninitialized = known.isThisUninitialized || changed;
        for (std::size_t slot = 0; slot < slots.size(); ++slot) {
            if (slots[slot] == others[slot]) {
                continue;
            }
            const Type merged = types_.merge(slots[slot], others[slot]);
            if (merged == Type::kUnusable && slot >= code_.maxLocals) {
                throwVerifyError(
                    {"Mismatched stack types where paths meet: ", types_.describe(slots[slot]),
                     " and ", types_.describe(others[slot])});
            }
            changed = changed || merged != slots[slot];
            slots[slot] = merged;
        }
        return changed;
    }

    template <class Visit>
    void forEachNode(Visit visit) {
        for (FlowNode* first : nodes_) {
            for (FlowNode* node = first; node != nullptr; node = node->nextContext) {
                workspace_.charge(4 + node->entry.used().size() / 4 + node->targets.size());
                visit(*node);
            }
        }
    }

    FlowGraph buildGraph() {
        BlockId blocks = 0;
        std::size_t slots = 0;
        std::size_t targets = 0;
        std::size_t handlers = 0;
        forEachNode([&](FlowNode& node) {
            node.id = blocks++;
            slots += node.entry.used().size();
            targets += node.targets.size();
            handlers += node.handlers.size();
        });
        // The stores must not move once blocks point into them.
        FlowGraph graph;
        graph.code = code_;
        graph.blocks.reserve(blocks);
        graph.slotStore.reserve(slots);
        graph.targetStore.reserve(targets);
        graph.handlerStore.reserve(handlers);
        forEachNode([&](const FlowNode& node) { addBlock(graph, node); });
        return graph;
    }

    void addBlock(FlowGraph& graph, const FlowNode& node) const {
        const BasicBlock& block = layout_.blocks()[node.block];
        for (const Type type : node.entry.used()) {
            graph.slotStore.push_back(type.slotKind());
        }
        for (const FlowNode* target : node.targets) {
            graph.targetStore.push_back(target->id);
        }
        for (std::size_t index = 0; index < node.handlers.size(); ++index) {
            graph.handlerStore.push_back(
                {code_.handler(block.handlers[index]).catchType, node.handlers[index]->id});
        }
        graph.blocks.push_back({
            .startPc = block.startPc,
            .endPc = block.last.nextPc(),
            .stackDepth = static_cast<std::uint32_t>(node.entry.stack().size()),
            .next = node.next != nullptr ? node.next->id : kNoBlock,
            .slots = std::span(graph.slotStore).last(node.entry.used().size()),
            .targets = std::span(graph.targetStore).last(node.targets.size()),
            .handlers = std::span(graph.handlerStore).last(node.handlers.size()),
            .isHandler = node.isHandler,
        });
    }

    const ClassFile& file_;
    const Code& code_;
    Workspace& workspace_;
    /// The instruction that an error is reported at.
    std::optional<Instruction>& current_;
    CodeLayout layout_;
    TypeTable types_;
    Simulator simulator_;
    Frame& frame_;
    /// The frame as it goes along an edge that alters it.
    Frame scratch_;
    std::optional<Subroutines> subroutines_;
    /// For each row of the exception table.
    std::span<Type> caught_;
    /// The first context of each block, or null while the block has not been reached.
    std::span<FlowNode*> nodes_;
    std::pmr::vector<FlowNode*> pending_;
};

FlowGraph runInference(const ClassFile& file, const MethodInfo& method, TypeOracle* oracle,
                       WorkMeter& meter) {
    std::optional<Instruction> current;
    try {
        Workspace workspace(meter);
        const Code code = file.codeOf(method);
        return Inference(file, method, code, oracle, workspace, current).run();
    } catch (const ClassFileError& error) {
        const std::string place =
            current ? join({" at pc ", std::to_string(current->pc), ": ", current->info().name})
                    : "";
        throwVerifyError({error.what(), " (in ", dottedName(file.name()), ".", file.nameOf(method),
                          file.descriptorOf(method), place, ")"});
    }
}

}  // namespace

FlowGraph verify(const ClassFile& file, const MethodInfo& method, TypeOracle& oracle,
                 WorkMeter& meter) {
    return runInference(file, method, &oracle, meter);
}

FlowGraph inferFlow(const ClassFile& file, const MethodInfo& method, WorkMeter& meter) {
    return runInference(file, method, nullptr, meter);
}

}  // namespace rtjvm::classfile
