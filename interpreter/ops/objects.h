#pragma once

// Allocation, type tests and locks. The object is in slot `b`.

#include "gc/fast_paths.h"
#include "interpreter/dispatch.h"
#include "vm/class.h"
#include "vm/lock_word.h"
#include "vm/thread.h"

namespace rtjvm::interpreter {

RTJVM_INLINE Class& classAt(const Machine& m, Ref object) {
    return static_cast<Class&>(layoutOf(m.base, object));
}

/// Whether the object in slot `b` has the class in `c`. Null, whose class word is 0, never has.
RTJVM_INLINE bool hasCachedClass(const Machine& m) {
    return classWord(m.base, m.read<Ref>(m.pc->b)) == static_cast<ClassId>(m.pc->c);
}

/// a = a new object of the class in `c`, whose size is `b` granules.
template <class Objects>
struct New : Uses<kWritesA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref object =
            gc::tryAllocateSmall<Objects>(m.base, static_cast<ClassId>(m.pc->c), m.pc->b);
        if (object == kNull) [[unlikely]] {
            return slow<newInstance>;
        }
        m.write(m.pc->a, object);
        return kNext;
    }
};

/// All that is left of an inlined call.
struct CheckNull : Uses<kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (m.read<Ref>(m.pc->b) == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        return kNext;
    }
};

struct CheckCastAndCache {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Class& actual = classAt(m, m.read<Ref>(m.pc->b));
        if (!actual.isSubtypeOf(*static_cast<Class*>(m.pc->pointer))) [[unlikely]] {
            return slow<throwBadCast>;
        }
        m.pc->c = static_cast<std::int32_t>(actual.id());
        return kNext;
    }
};

/// Casts to the class at `pointer`, remembering the last class that passed.
struct CheckCast : Uses<kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (hasCachedClass(m) || m.read<Ref>(m.pc->b) == kNull) [[likely]] {
            return kNext;
        }
        return outOfLine<CheckCastAndCache>;
    }
};

/// a = whether the object's class passes `test` against the class at `pointer`.
template <bool (Class::*test)(const Class&) const>
struct InstanceOf : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref object = m.read<Ref>(m.pc->b);
        m.write(m.pc->a,
                object != kNull && (classAt(m, object).*test)(*static_cast<Class*>(m.pc->pointer)));
        return kNext;
    }
};

template <class Objects, bool (*tryThin)(std::uint32_t&, LockId), SlowPath otherwise>
struct MonitorOp : Uses<kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref object = m.read<Ref>(m.pc->b);
        if (object != kNull && tryThin(stateWord(gc::body<Objects>(m.base, object)),
                                       m.stack->thread->lockId())) [[likely]] {
            return kNext;
        }
        return slow<otherwise>;
    }
};

template <class Objects>
using MonitorEnter = MonitorOp<Objects, tryEnterThin, enterMonitor>;

template <class Objects>
using MonitorExit = MonitorOp<Objects, tryExitThin, exitMonitor>;

}  // namespace rtjvm::interpreter
