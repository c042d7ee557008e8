#pragma once

// How ops become handlers.
//
// An op is a struct whose `run(Machine&)` does the common case and returns `kNext`, or else the
// handler to go on with. `execute<Ops...>` strings one or more of them into a handler that ends in
// a tail call. Everything that may throw, allocate slowly or switch threads leaves through `slow`.

#include <tuple>

#include "interpreter/machine.h"
#include "interpreter/op.h"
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

/// Which of an instruction's fields name slots, and whether it ever goes on to the next one.
enum Use : std::uint8_t { kWritesA = 1, kReadsA = 2, kReadsB = 4, kReadsC = 8, kLeaves = 16 };

template <int kFlags>
struct Uses {
    static constexpr int kUse = kFlags;
};

/// In a superinstruction: an op that is known to read what the one before it wrote. Told so, the
/// compiler keeps the value in a register, and the op need not wait for the store to the frame.
template <class Op, Feed feed>
struct Fed : Op {
    RTJVM_INLINE static void assumeFedBy(const Instruction& self, std::uint16_t written) {
        if ((feed == Feed::kA && self.a != written) || (feed == Feed::kB && self.b != written) ||
            (feed == Feed::kC && self.slotC() != written)) {
            __builtin_unreachable();
        }
    }
};

template <class Op, class... Rest>
RTJVM_HANDLER RTJVM_INLINE void execute(RTJVM_REGISTERS) {
    Machine m{pc, fp, rp, countdown, base, stack};
    [[maybe_unused]] const std::uint16_t written = pc->a;
    if (const Handler handler = Op::run(m); handler != kNext) {
        RTJVM_CONTINUE(handler, m);
    }
    ++m.pc;
    if constexpr (sizeof...(Rest) > 0) {
        std::tuple_element_t<0, std::tuple<Rest...>>::assumeFedBy(*m.pc, written);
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
