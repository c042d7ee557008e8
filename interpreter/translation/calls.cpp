// BodyTranslator: calls, and inlining them.

#include <algorithm>

#include "classfile/descriptor.h"
#include "classfile/verifier.h"
#include "interpreter/translation/body_translator.h"
#include "interpreter/translation/inlining_policy.h"
#include "vm/thread.h"

namespace rtjvm::interpreter {

using classfile::Opcode;

void BodyTranslator::translateCall(const Bytecode& bytecode) {
    std::string_view descriptor;
    if (bytecode.opcode == Opcode::kInvokedynamic) {
        descriptor = pool_.dynamic(bytecode.index()).descriptor;
    } else {
        const classfile::MemberRef callee = pool_.member(bytecode.index());
        if (bytecode.opcode == Opcode::kInvokestatic && translateIntrinsic(t_, callee)) {
            return;
        }
        descriptor = callee.descriptor;
    }
    const bool hasReceiver =
        bytecode.opcode != Opcode::kInvokestatic && bytecode.opcode != Opcode::kInvokedynamic;
    const auto firstArgument = static_cast<std::uint16_t>(
        stack_.top() - classfile::parameterSlots(descriptor) - (hasReceiver ? 1 : 0));

    if (!t_.isOptimising()) {
        t_.code.calls.push_back({.pc = bytecode.pc});
    } else if (!out_.isCold && !isInterruptible_ && tryInline(bytecode, firstArgument)) {
        return;
    }
    emitCall(firstArgument, classfile::returnType(descriptor)[0]);
    checkAsync();
}

/// Gives the call's index if it has a result.
std::optional<std::uint32_t> BodyTranslator::emitCall(std::uint16_t firstArgument,
                                                      char returnType) {
    stack_.settle(firstArgument);
    stack_.cutTo(firstArgument);
    const std::uint32_t call =
        out_.emitUnlinked(Op::Link, {.a = firstArgument, .b = firstArgument});
    stack_.dropDeadReferences();
    if (returnType == 'V') {
        return std::nullopt;
    }
    stack_.pushResult(shapeOf(returnType), call);
    return call;
}

bool BodyTranslator::tryInline(const Bytecode& bytecode, std::uint16_t firstArgument) {
    const std::optional<InliningPlan> plan = planInlining(t_, method_, bytecode, firstArgument);
    if (!plan) {
        return false;
    }
    Method& callee = *plan->callee;
    Exit exit{.label = out_.newLabel()};
    if (!callee.isStatic()) {
        Operand& receiver = stack_.from(firstArgument)[0];
        const std::uint16_t slot = stack_.slotOf(receiver);
        const bool mayBeNull = !std::exchange(receiver.isNonNull, true);
        if (plan->guard != Op::CheckNull) {
            emitGuard(*plan, slot, firstArgument, exit);
        } else if (mayBeNull) {
            out_.emit(Op::CheckNull, {.b = slot});
        }
    }

    const Origin* const callerOrigin = out_.origin;
    out_.origin = &t_.code.origins.emplace_front(
        Origin{.code = &t_.code, .method = &callee, .caller = callerOrigin, .callerPc = out_.pc});
    const classfile::FlowGraph graph =
        classfile::inferFlow(*callee.owner->file, *callee.info, t_.thread);
    t_.inlinedBytes += static_cast<std::uint32_t>(graph.code.bytecode.size());
    BodyTranslator(t_, callee, graph).translateInlined(firstArgument, std::move(exit));
    out_.origin = callerOrigin;
    return true;
}

/// Emits the guard, and out of line the real call that it falls back on.
void BodyTranslator::emitGuard(const InliningPlan& plan, std::uint16_t receiver,
                               std::uint16_t firstArgument, Exit& exit) {
    const Label fallback = out_.newLabel();
    out_.emit(plan.guard,
              {.b = receiver,
               .c = static_cast<std::int32_t>(plan.receiver),
               .bits = reinterpret_cast<std::int64_t>(plan.callee)},
              fallback);
    const OperandStack stackAtGuard = stack_;
    const ReferenceSet referencesAtGuard = out_.references;
    out_.isCold = true;
    out_.bind(fallback);
    if (const auto call = emitCall(firstArgument, plan.callee->returnType)) {
        exit.producers.push_back(*call);
    }
    out_.emit(Op::Jump, {}, exit.label);
    out_.isCold = false;
    stack_ = stackAtGuard;
    out_.references = referencesAtGuard;
}

void BodyTranslator::translateInlined(std::uint16_t firstArgument, Exit exit) {
    localsBase_ = firstArgument;
    stackBase_ = localsBase_ + graph_.code.maxLocals;
    t_.code.frameSlots =
        std::max(t_.code.frameSlots, stackBase_ + graph_.code.maxStack + kScratchSlots);
    Exit& way = exit_.emplace(std::move(exit));

    parameters_.resize(method_.argumentSlots);
    for (Operand& argument : stack_.from(firstArgument)) {
        // It is a copy of another argument, which the callee may assign.
        if (argument.reads(firstArgument)) {
            stack_.bringHome(argument);
        }
        parameters_[argument.home - firstArgument] = argument;
    }
    unbindAssignedParameters();
    for (Operand& argument : stack_.from(firstArgument)) {
        if (!parameters_[argument.home - firstArgument]) {
            stack_.bringHome(argument);
        }
    }
    stack_.cutTo(firstArgument);
    outerReferences_ = out_.references;
    outerReferences_.clearFrom(firstArgument);

    translateBlocks();

    out_.bind(way.label);
    out_.references = outerReferences_;
    stack_.cutTo(firstArgument);
    stack_.forgetProducers();
    t_.distance = std::max(way.distance, blocks_[0].distance);
    if (way.passedThrough) {
        stack_.push(*way.passedThrough);
    } else if (method_.returnType != 'V') {
        stack_.pushJoinedResult(shapeOf(method_.returnType), std::move(way.producers));
    }
}

void BodyTranslator::leaveInlined(Exit& exit, const std::optional<Operand>& result) {
    exit.distance = std::max(exit.distance, t_.distance);
    if (result && !result->reads(localsBase_) && blocks_.size() == 1 && exit.producers.empty()) {
        exit.passedThrough = result;
    } else if (result) {
        stack_.cutTo(stackBase_);
        const std::vector<std::uint32_t> writers = stack_.assign(localsBase_, *result);
        exit.producers.insert(exit.producers.end(), writers.begin(), writers.end());
    }
    if (blocks_[current_].isCold || blockPlacedNext() != classfile::kNoBlock) {
        out_.emit(Op::Jump, {}, exit.label);
    }
}

}  // namespace rtjvm::interpreter
