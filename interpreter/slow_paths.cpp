#include "interpreter/slow_paths.h"

#include "interpreter/stack.h"
#include "interpreter/throwing.h"
#include "interpreter/tiering.h"
#include "vm/exceptions.h"
#include "vm/natives.h"
#include "vm/thread.h"

namespace rtjvm::interpreter {
namespace {

/// What a native method costs beyond whatever it charges itself.
constexpr Work kNativeCallWork = 4;

}  // namespace

Handler takeSlowPath(StackState& state, SlowPath path) {
    auto& stack = static_cast<Stack&>(state);
    Thread& thread = *stack.thread;
    thread.countdown = stack.machine.countdown;
    Handler next = nullptr;
    try {
        next = path(stack);
    } catch (const JavaException&) {  // NOLINT(bugprone-empty-catch)
        // Unwinding may switch threads, which is better done outside a catch block.
    }
    if (next == nullptr) {
        next = unwind(stack, thread.takeException());
    }
    stack.machine.countdown = thread.countdown;
    return next;
}

Handler poll(Stack& stack) {
    stack.thread->poll();
    noteHeat(stack);
    return stack.machine.pc->handler;
}

Handler returnSlowly(Stack& stack) {
    if (stack.thread->countdown < 0) {
        stack.thread->poll();
        noteHeatOnReturn(stack);
    }
    Machine& m = stack.machine;
    const Op op = stack.site().op;
    const Slot* result = m.fp + m.pc->b;
    stack.popFrame();
    if (op == Op::ReturnInt) {
        m.write(m.pc->a, readSlot<std::int32_t>(result));
    } else if (op == Op::ReturnLong) {
        m.write(m.pc->a, readSlot<std::int64_t>(result));
    }
    return stack.advance();
}

Handler runNative(Stack& stack) {
    Machine& m = stack.machine;
    const Value result = reinterpret_cast<NativeFunction>(m.pc->pointer)(*stack.thread, m.fp);
    stack.thread->countdown -= kNativeCallWork;
    m.write(m.pc->a, result.as<std::int64_t>());
    return stack.advance();
}

}  // namespace rtjvm::interpreter
