#include "interpreter/translation/inlining_policy.h"

#include <algorithm>

#include "classfile/attributes.h"
#include "vm/class.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm::interpreter {
namespace {

/// In bytes of bytecode. A trivial method is no larger than the call that it replaces.
constexpr std::size_t kTrivialBytes = 12;
constexpr std::size_t kLargestCalleeBytes = 130;
constexpr std::size_t kBudgetBytes = 2500;
constexpr int kMaxDepth = 8;

const Code& translationOf(const Translation& t, const Method& method) {
    const void* header = method.code[static_cast<std::size_t>(t.code.variant)];
    return t.program.space.codeOf(static_cast<const Instruction*>(header));
}

/// Inlined code has no frame, so it can have no handlers and no lock of its own.
bool canInline(const Translation& t, const Method& callee, const classfile::Code& code) {
    return !code.bytecode.empty() && code.handlerCount() == 0 && !callee.isSynchronized() &&
           (!callee.isStatic() || callee.owner->isInitialized()) && !isInterruptible(callee) &&
           t.thread.vm().findNative(callee) == nullptr;
}

bool isWorthInlining(const Translation& t, const Method& callee, std::size_t bytes) {
    int depth = 0;
    int recursion = 0;
    for (const Origin* origin = t.out.origin; origin != nullptr; origin = origin->caller) {
        ++depth;
        recursion += origin->method == &callee ? 1 : 0;
    }
    if (depth > kMaxDepth || recursion > 1) {
        return false;
    }
    return bytes <= kTrivialBytes ? t.inlinedBytes < 4 * kBudgetBytes
                                  : bytes <= kLargestCalleeBytes && t.inlinedBytes < kBudgetBytes;
}

std::optional<InliningPlan> chooseGuard(const CallProfile& profile, classfile::Opcode opcode) {
    using classfile::Opcode;
    const Method& linked = *profile.linked;
    const bool isFixed =
        linked.vtableIndex == Method::kNotVirtual || linked.isFinal() || linked.owner->isFinal();
    if (linked.isStatic() || opcode == Opcode::kInvokespecial ||
        (opcode == Opcode::kInvokevirtual && isFixed)) {
        return InliningPlan{profile.target, Op::CheckNull};
    }
    if (opcode == Opcode::kInvokevirtual && !linked.overridden) {
        return InliningPlan{profile.linked, Op::GuardNotOverridden};
    }
    if (profile.receiver != ClassId{}) {
        return InliningPlan{profile.target, Op::GuardClass, profile.receiver};
    }
    return std::nullopt;
}

}  // namespace

std::optional<InliningPlan> planInlining(const Translation& t, const Method& caller,
                                         const classfile::Instruction& call,
                                         std::uint16_t firstArgument) {
    const CallProfile& profile = translationOf(t, caller).profileAt(call.pc);
    if (profile.linked == nullptr) {
        return std::nullopt;
    }
    const std::optional<InliningPlan> plan = chooseGuard(profile, call.opcode);
    if (!plan) {
        return std::nullopt;
    }
    const Method& callee = *plan->callee;
    const classfile::Code code = callee.owner->file->codeOf(*callee.info);
    const bool fits =
        firstArgument + code.maxLocals + code.maxStack + kScratchSlots <= kMaxFrameSlots;
    return fits && isWorthInlining(t, callee, code.bytecode.size()) && canInline(t, callee, code)
               ? plan
               : std::nullopt;
}

bool isSmallEnoughToInline(const Code& code) { return code.first->size <= kLargestCalleeBytes / 3; }

bool isInterruptible(const Method& method) {
    const classfile::ClassFile& file = *method.owner->file;
    return !method.isSynchronized() &&
           std::ranges::any_of(classfile::declaredExceptions(file, *method.info),
                               [&](std::uint16_t index) {
                                   return file.pool().className(index) ==
                                          "javax/realtime/AsynchronouslyInterruptedException";
                               });
}

}  // namespace rtjvm::interpreter
