#pragma once

// Calls and returns. A call's arguments start at slot `b`, and its result goes to slot `a`.
// Whatever a call cannot do at once, from a missed cache to a full stack, is left to `linkCall`.

#include "interpreter/dispatch.h"
#include "interpreter/ops/objects.h"
#include "vm/natives.h"

namespace rtjvm::interpreter {

/// Pushes a frame for the code that has this header.
RTJVM_INLINE Handler enter(Machine& m, Instruction* header) {
    Slot* const frame = m.fp + m.pc->b;
    if (!hasRoom(frame, *header, m.rp)) [[unlikely]] {
        return slow<linkCall>;
    }
    *--m.rp = {m.pc, m.fp};
    m.fp = frame;
    return chargeAndGoTo(m, header->a, header + 1);
}

RTJVM_INLINE Handler enterIfTranslated(Machine& m, const Method* method, std::size_t variant) {
    if (method->code[variant] == nullptr) [[unlikely]] {
        return slow<linkCall>;
    }
    return enter(m, static_cast<Instruction*>(method->code[variant]));
}

struct CallStatic : Uses<kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) { return enter(m, m.pc->target); }
};

/// For constructors and other methods that cannot be overridden.
struct CallDirect : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (m.read<Ref>(m.pc->b) == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        return enter(m, m.pc->target);
    }
};

/// An inline cache: `target` is right for receivers of the class in `c`.
struct CallCached : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (!hasCachedClass(m)) [[unlikely]] {
            return slow<linkCall>;
        }
        return enter(m, m.pc->target);
    }
};

/// After the cache has missed. `c` is the vtable index and `bits` the Variant.
struct CallVirtual : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref receiver = m.read<Ref>(m.pc->b);
        if (receiver == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        return enterIfTranslated(m, classAt(m, receiver).vtable[m.pc->c], m.pc->bits);
    }
};

/// After the cache has missed. `pointer` is the interface's method and `c` the Variant.
struct CallInterface : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref receiver = m.read<Ref>(m.pc->b);
        if (receiver == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        const Method* method = classAt(m, receiver).trySelect(*static_cast<Method*>(m.pc->pointer));
        if (method == nullptr) [[unlikely]] {
            return slow<linkCall>;
        }
        return enterIfTranslated(m, method, m.pc->c);
    }
};

/// Calls the NativeFunction at `pointer` without a frame. `c` is a LeafShape.
struct CallLeaf : Uses<0> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if ((m.pc->c & kLeafHasReceiver) != 0 && m.read<Ref>(m.pc->b) == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        Thread& thread = *m.stack->thread;
        // The virtual clock reads the countdown.
        thread.countdown = m.countdown;
        const Value result =
            reinterpret_cast<NativeFunction>(m.pc->pointer)(thread, m.fp + m.pc->b);
        m.countdown = thread.countdown;
        if ((m.pc->c & kLeafReturnsInt) != 0) {
            m.write(m.pc->a, result.as<std::int32_t>());
        } else if ((m.pc->c & kLeafReturnsLong) != 0) {
            m.write(m.pc->a, result.as<std::int64_t>());
        }
        return kNext;
    }
};

// A guard stands before an inlined method. If the receiver would run another, it goes to a real
// call.

struct GuardClass : Uses<kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (!hasCachedClass(m)) [[unlikely]] {
            return goTo(m, m.pc->target);
        }
        return kNext;
    }
};

/// `pointer` is the method, so the real call is given by its distance in `c`.
struct GuardNotOverridden : Uses<kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (m.read<Ref>(m.pc->b) == kNull || static_cast<Method*>(m.pc->pointer)->overridden)
            [[unlikely]] {
            return goTo(m, m.pc + m.pc->c);
        }
        return kNext;
    }
};

/// Returns slot `b`, and charges `a`: what the call did not charge of the longest path to here.
template <class T>
struct Return : Uses<(std::is_void_v<T> ? 0 : kReadsB) | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.countdown -= m.pc->a;
        if (m.countdown < 0 || m.rp == m.stack->unscanned) [[unlikely]] {
            return slow<returnSlowly>;
        }
        const ReturnRecord caller = *m.rp++;
        if constexpr (!std::is_void_v<T>) {
            writeSlot(caller.fp + caller.call->a, m.read<T>(m.pc->b));
        }
        m.fp = caller.fp;
        return goTo(m, caller.call + 1);
    }
};

/// Ends the chain of handlers, and so returns to Stack::invoke.
RTJVM_HANDLER inline void leave(RTJVM_REGISTERS) {
    stack->machine = {pc, fp, rp, countdown, base, stack};
    stack->next = nullptr;
}

struct Leave : Uses<kLeaves> {
    RTJVM_INLINE static Handler run(Machine& /*m*/) { return leave; }
};

}  // namespace rtjvm::interpreter
