// The slow paths of allocation, checked loads, refused stores and contended locks.

#include <string>

#include "interpreter/slow_paths.h"
#include "interpreter/stack.h"
#include "interpreter/throwing.h"
#include "vm/exceptions.h"
#include "vm/monitors.h"
#include "vm/objects.h"

namespace rtjvm::interpreter {
namespace {

Handler finishWith(Stack& stack, Ref result) {
    stack.machine.write(stack.machine.pc->a, result);
    return stack.advance();
}

/// The operands that most of these instructions have.
struct Access {
    explicit Access(const Stack& stack)
        : thread(*stack.thread), m(stack.machine), object(m.read<Ref>(m.pc->b)) {}

    [[nodiscard]] Ref value() const { return m.read<Ref>(m.pc->a); }
    [[nodiscard]] std::uint32_t index() const { return m.read<std::uint32_t>(m.pc->c); }

    Thread& thread;
    const Machine& m;
    Ref object;
};

Ref newNestedArray(Thread& thread, const Class& klass, std::span<const Slot> lengths) {
    const Root array(thread, newArray(thread, klass, static_cast<std::int32_t>(lengths[0])));
    for (std::size_t index = 0; lengths.size() > 1 && index < lengths[0]; ++index) {
        const Ref row = newNestedArray(thread, *klass.component, lengths.subspan(1));
        storeElement(thread, array, index, row);
        thread.charge(kWorkChunk / 64);
    }
    return array;
}

}  // namespace

Handler newInstance(Stack& stack) {
    const Machine& m = stack.machine;
    return finishWith(stack,
                      newObject(*stack.thread, layoutAt(m.base, static_cast<ClassId>(m.pc->c))));
}

Handler newVector(Stack& stack) {
    const Machine& m = stack.machine;
    return finishWith(stack, newArray(*stack.thread, *static_cast<Class*>(m.pc->pointer),
                                      m.read<std::int32_t>(m.pc->b)));
}

/// There are `c` lengths, from slot `b` up.
Handler newMultiArray(Stack& stack) {
    const Machine& m = stack.machine;
    const std::span<const Slot> lengths(m.fp + m.pc->b, static_cast<std::size_t>(m.pc->c));
    for (const Slot slot : lengths) {
        if (const auto length = static_cast<std::int32_t>(slot); length < 0) {
            throwJava(*stack.thread, "java/lang/NegativeArraySizeException",
                      std::to_string(length));
        }
    }
    return finishWith(stack,
                      newNestedArray(*stack.thread, *static_cast<Class*>(m.pc->pointer), lengths));
}

Handler checkFieldLoad(Stack& stack) {
    const Access access(stack);
    return finishWith(stack, loadReference(access.thread, access.object, access.m.pc->c));
}

Handler checkStaticLoad(Stack& stack) {
    const Instruction& instruction = *stack.machine.pc;
    const auto holder = static_cast<Ref>(instruction.c);
    const auto offset =
        static_cast<std::byte*>(instruction.pointer) - bodyOf(*stack.thread, holder);
    return finishWith(stack, loadReference(*stack.thread, holder, offset));
}

Handler checkElementLoad(Stack& stack) {
    const Access access(stack);
    return finishWith(stack, loadElement<Ref>(access.thread, access.object, access.index()));
}

// Making a refused store again, through the VM's own function, throws the error that explains it.

Handler refuseFieldStore(Stack& stack) {
    const Access access(stack);
    if (access.object == kNull) {
        return throwNull(stack);
    }
    storeReference(access.thread, access.object, access.m.pc->c, access.value());
    return stack.advance();
}

Handler refuseStaticStore(Stack& stack) {
    const Machine& m = stack.machine;
    storeReference(*stack.thread, static_cast<Ref>(m.pc->c), m.pc->bits, m.read<Ref>(m.pc->a));
    return stack.advance();
}

Handler refuseElementStore(Stack& stack) {
    const Access access(stack);
    if (access.value() != kNull) {
        const Class& stored = classOf(access.thread, access.value());
        if (!stored.isSubtypeOf(*classOf(access.thread, access.object).component)) {
            return unwind(stack, newArrayStoreException(access.thread, stored));
        }
    }
    storeElement(access.thread, access.object, access.index(), access.value());
    return stack.advance();
}

Handler enterMonitor(Stack& stack) {
    const Access access(stack);
    monitorEnter(access.thread, requireNonNull(access.thread, access.object));
    return stack.advance();
}

Handler exitMonitor(Stack& stack) {
    const Access access(stack);
    monitorExit(access.thread, requireNonNull(access.thread, access.object));
    return stack.advance();
}

}  // namespace rtjvm::interpreter
