#pragma once

// How ops become handlers.
//
// An op is a struct whose `run(Machine&)` does the common case and returns `kNext`, or else the
// handler to go on with. `execute<Ops...>` strings one or more of them into a handler that ends in
// a tail call. Everything that may throw, allocate slowly or switch threads leaves through `slow`.

#include "interpreter/machine.h"
#include "interpreter/slow_paths.h"

#define RTJVM_REGISTERS \
    Instruction *pc, Slot *fp, ReturnRecord *rp, Work countdown, std::byte *base, StackState *stack

#if __has_cpp_attribute(clang::musttail)
#define RTJVM_CONTINUE(handler, m) \
    [[clang::musttail]] return (handler)((m).pc, (m).fp, (m).rp, (m).countdown, (m).base, (m).stack)
#elif defined(__OPTIMIZE__) && !defined(RTJVM_SANITIZED)
#define RTJVM_CONTINUE(handler, m) \
    return (handler)((m).pc, (m).fp, (m).rp, (m).countdown, (m).base, (m).stack)
#else
// No tail calls here: hand the registers back to the loop in Stack::run.
#define RTJVM_CONTINUE(handler, m) \
    return static_cast<void>((m).stack->machine = (m), (m).stack->next = (handler))
#endif

#define RTJVM_INLINE [[gnu::always_inline]] inline

namespace rtjvm::interpreter {

inline constexpr Handler kNext = nullptr;

/// Publishes the registers, runs `path` as ordinary C++ and picks the registers up again.
template <SlowPath path>
[[gnu::noinline]] RTJVM_HANDLER void slow(RTJVM_REGISTERS) {
    stack->machine = {pc, fp, rp, countdown, base, stack};
    const Handler handler = takeSlowPath(*stack, path);
    RTJVM_CONTINUE(handler, stack->machine);
}

template <class Op, class... Rest>
RTJVM_HANDLER RTJVM_INLINE void execute(RTJVM_REGISTERS) {
    Machine m{pc, fp, rp, countdown, base, stack};
    if (const Handler handler = Op::run(m); handler != kNext) {
        RTJVM_CONTINUE(handler, m);
    }
    ++m.pc;
    if constexpr (sizeof...(Rest) > 0) {
        RTJVM_CONTINUE(execute<Rest...>, m);
    } else {
        RTJVM_CONTINUE(m.pc->handler, m);
    }
}

/// A handler for the less common case of an op, kept out of the superinstructions that use it.
template <class Op>
[[gnu::noinline]] RTJVM_HANDLER void outOfLine(RTJVM_REGISTERS) {
    const Machine m{pc, fp, rp, countdown, base, stack};
    RTJVM_CONTINUE(execute<Op>, m);
}

RTJVM_INLINE Handler goTo(Machine& m, Instruction* target) {
    m.pc = target;
    if (target->handler == kNext) {
        __builtin_unreachable();
    }
    return target->handler;
}

/// Goes to `target` having done `work`. This is the only way in which running code is preempted.
RTJVM_INLINE Handler chargeAndGoTo(Machine& m, Work work, Instruction* target) {
    m.countdown -= work;
    if (m.countdown < 0) [[unlikely]] {
        m.pc = target;
        return slow<poll>;
    }
    return goTo(m, target);
}

}  // namespace rtjvm::interpreter
