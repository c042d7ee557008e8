#pragma once

// Instance and static fields. `a` is the value, whether it is loaded or stored.

#include "gc/fast_paths.h"
#include "interpreter/dispatch.h"

namespace rtjvm::interpreter {

/// The part of a barrier policy that all but stores of references depend on. Collectors that agree
/// in it share those handlers.
template <ObjectShape kObjectShape>
struct Shaped {
    static constexpr ObjectShape kShape = kObjectShape;
};

// An instance field is at offset `c` of the object in slot `b`.

template <class Objects>
RTJVM_INLINE std::byte* fieldAddress(const Machine& m, Ref holder) {
    return gc::body<Objects>(m.base, holder) + static_cast<std::uint32_t>(m.pc->c);
}

template <class Objects, class T>
struct GetField : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref holder = m.read<Ref>(m.pc->b);
        if (holder == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        m.write(m.pc->a, loadAt<T>(fieldAddress<Objects>(m, holder)));
        return kNext;
    }
};

template <class Objects>
struct GetFieldNoHeap : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref holder = m.read<Ref>(m.pc->b);
        if (holder != kNull && gc::isInHeap(m.base, loadAt<Ref>(fieldAddress<Objects>(m, holder))))
            [[unlikely]] {
            return slow<checkFieldLoad>;
        }
        return GetField<Objects, Ref>::run(m);
    }
};

template <class Objects, class T>
struct PutField : Uses<kReadsA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref holder = m.read<Ref>(m.pc->b);
        if (holder == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        storeAt(fieldAddress<Objects>(m, holder), m.read<T>(m.pc->a));
        return kNext;
    }
};

template <class Policy>
struct PutFieldWithBarriers {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref holder = m.read<Ref>(m.pc->b);
        const bool stored = holder != kNull && gc::tryStoreReference<Policy>(
                                                   m.base, holder, m.pc->c, m.read<Ref>(m.pc->a));
        return stored ? kNext : slow<refuseFieldStore>;
    }
};

template <class Policy>
struct PutFieldRef : Uses<kReadsA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref holder = m.read<Ref>(m.pc->b);
        const Ref value = m.read<Ref>(m.pc->a);
        if (gc::needsBarrier(m.base, holder, value)) [[unlikely]] {
            return outOfLine<PutFieldWithBarriers<Policy>>;
        }
        storeAt(fieldAddress<Policy>(m, holder), value);
        return kNext;
    }
};

// Static fields are immortal and never move, so `pointer` is the field's address.

template <class Objects, class T>
struct GetStatic : Uses<kWritesA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.write(m.pc->a, loadAt<T>(static_cast<std::byte*>(m.pc->pointer)));
        return kNext;
    }
};

/// Also has the field's holder in `c`, for the error message.
struct GetStaticNoHeap : Uses<kWritesA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref value = loadAt<Ref>(static_cast<std::byte*>(m.pc->pointer));
        if (gc::isInHeap(m.base, value)) [[unlikely]] {
            return slow<checkStaticLoad>;
        }
        m.write(m.pc->a, value);
        return kNext;
    }
};

template <class T>
struct PutStatic : Uses<kReadsA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        storeAt(static_cast<std::byte*>(m.pc->pointer), m.read<T>(m.pc->a));
        return kNext;
    }
};

/// The barriers need the holder, which is in `c`, and the offset, which is in `bits`.
template <class Policy>
struct PutStaticRef : Uses<kReadsA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const bool stored = gc::tryStoreReference<Policy>(m.base, static_cast<Ref>(m.pc->c),
                                                          m.pc->bits, m.read<Ref>(m.pc->a));
        return stored ? kNext : slow<refuseStaticStore>;
    }
};

}  // namespace rtjvm::interpreter
