#include "interpreter/throwing.h"

#include "interpreter/slow_paths.h"
#include "interpreter/stack.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/resolution.h"

namespace rtjvm::interpreter {
namespace {

constexpr Work kUnwindWork = 8;

/// If the catch type cannot be resolved, that error takes the place of the exception.
bool catches(Thread& thread, Class& owner, const Catch& handler, Root& exception) {
    if (handler.classIndex == 0) {
        return true;
    }
    try {
        const Class& caught = resolveClass(thread, owner, handler.classIndex);
        return classOf(thread, exception).isSubclassOf(caught);
    } catch (const JavaException&) {
        exception = thread.takeException();
        return false;
    }
}

const Catch* findCatch(Thread& thread, const Origin& origin, Root& exception) {
    if (origin.interruptible && exception == thread.pendingAsync()) {
        return nullptr;
    }
    for (const Catch& handler : origin.catches) {
        if (catches(thread, *origin.method->owner, handler, exception)) {
            return &handler;
        }
        thread.charge(kUnwindWork);
    }
    return nullptr;
}

/// Leaves the running frame. The caller's map still lists the arguments, so they become null.
void abandonFrame(Stack& stack) {
    const Slot* const callee = stack.machine.fp;
    stack.popFrame();
    Slot* const frame = stack.machine.fp;
    stack.code().forEachReferenceSlot(stack.site(), [&](std::uint32_t slot) {
        if (frame + slot >= callee) {
            frame[slot] = raw(kNull);
        }
    });
}

Handler throwNew(Stack& stack, std::string_view className, std::string_view message = {}) {
    return unwind(stack, newThrowable(*stack.thread, className, message));
}

}  // namespace

Handler unwind(Stack& stack, Ref thrown) {
    Thread& thread = *stack.thread;
    Machine& m = stack.machine;
    Root exception(thread, thrown);
    for (; m.pc != stack.program.entryCall(); abandonFrame(stack)) {
        thread.charge(kUnwindWork);
        const Origin* origin = stack.site().origin;
        while (origin->caller != nullptr) {
            origin = origin->caller;
        }
        if (const Catch* handler = findCatch(thread, *origin, exception)) {
            m.write(origin->code->exceptionSlot, exception.get());
            m.pc = origin->code->header + handler->position;
            return m.pc->handler;
        }
    }
    thread.setException(exception);
    stack.isUnwinding = true;
    return stack.advance();
}

Handler throwOperand(Stack& stack) {
    const Ref exception = stack.machine.read<Ref>(stack.machine.pc->b);
    return exception == kNull ? throwNull(stack) : unwind(stack, exception);
}

Handler throwNull(Stack& stack) { return throwNew(stack, "java/lang/NullPointerException"); }

Handler throwBadIndex(Stack& stack) {
    const Machine& m = stack.machine;
    const Ref array = m.read<Ref>(m.pc->b);
    if (array == kNull) {
        return throwNull(stack);
    }
    Thread& thread = *stack.thread;
    return unwind(stack, newArrayIndexException(thread, m.read<std::int32_t>(m.pc->c),
                                                arrayLength(thread, array)));
}

Handler throwBadCast(Stack& stack) {
    const Machine& m = stack.machine;
    Thread& thread = *stack.thread;
    return unwind(stack, newClassCastException(thread, classOf(thread, m.read<Ref>(m.pc->b)),
                                               *static_cast<Class*>(m.pc->pointer)));
}

Handler throwDivisionByZero(Stack& stack) {
    return throwNew(stack, "java/lang/ArithmeticException", "/ by zero");
}

Handler throwPendingAsync(Stack& stack) {
    const Ref pending = stack.thread->pendingAsync();
    return pending == kNull ? stack.advance() : unwind(stack, pending);
}

}  // namespace rtjvm::interpreter
