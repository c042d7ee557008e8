#pragma once

// Array elements: `a` is the value, `b` the array and `c` the index. Null has length 0, so the
// bounds check is the null check too.

#include "gc/fast_paths.h"
#include "interpreter/dispatch.h"
#include "interpreter/ops/objects.h"

namespace rtjvm::interpreter {

/// The element that the running instruction names.
template <class Objects, class T>
struct Element {
    RTJVM_INLINE explicit Element(const Machine& m)
        : array(m.read<Ref>(m.pc->b)),
          index(m.read<std::uint32_t>(m.pc->slotC())),
          body(gc::body<Objects>(m.base, array)) {}

    [[nodiscard]] RTJVM_INLINE bool exists() const {
        return index < static_cast<std::uint32_t>(lengthIn(body));
    }
    [[nodiscard]] RTJVM_INLINE std::size_t offset() const {
        return elementOffset(sizeof(T), index);
    }
    [[nodiscard]] RTJVM_INLINE T load() const { return loadAt<T>(body + offset()); }

    Ref array;
    std::uint32_t index;
    std::byte* body;
};

template <class Objects, class T>
struct LoadElement : Uses<kWritesA | kReadsB | kReadsC> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Element<Objects, T> element(m);
        if (!element.exists()) [[unlikely]] {
            return slow<throwBadIndex>;
        }
        m.write(m.pc->a, element.load());
        return kNext;
    }
};

template <class Objects>
struct LoadElementNoHeap : Uses<kWritesA | kReadsB | kReadsC> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Element<Objects, Ref> element(m);
        if (element.exists() && gc::isInHeap(m.base, element.load())) [[unlikely]] {
            return slow<checkElementLoad>;
        }
        return LoadElement<Objects, Ref>::run(m);
    }
};

template <class Objects, class T, int kMask = -1>
struct StoreElement : Uses<kReadsA | kReadsB | kReadsC> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Element<Objects, T> element(m);
        if (!element.exists()) [[unlikely]] {
            return slow<throwBadIndex>;
        }
        const auto value = static_cast<T>(m.read<T>(m.pc->a) & kMask);
        gc::storeElement<Objects>(m.base, element.array, element.offset(), value);
        return kNext;
    }
};

template <class Policy>
struct StoreElementWithBarriers {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Element<Policy, Ref> element(m);
        const Ref value = m.read<Ref>(m.pc->a);
        const bool fits =
            value == kNull || classAt(m, value).isSubtypeOf(*classAt(m, element.array).component);
        const bool stored =
            fits && gc::tryStoreReference<Policy>(m.base, element.array, element.offset(), value);
        return stored ? kNext : slow<refuseElementStore>;
    }
};

template <class Policy>
struct StoreElementRef : Uses<kReadsA | kReadsB | kReadsC> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Element<Policy, Ref> element(m);
        if (!element.exists()) [[unlikely]] {
            return slow<throwBadIndex>;
        }
        const Ref value = m.read<Ref>(m.pc->a);
        const Class* component = classAt(m, element.array).component;
        const bool plainlyFits =
            component->superclass == nullptr || component == &classAt(m, value) || value == kNull;
        if (!plainlyFits || gc::needsBarrier(m.base, element.array, value)) [[unlikely]] {
            return outOfLine<StoreElementWithBarriers<Policy>>;
        }
        gc::storeElement<Policy>(m.base, element.array, element.offset(), value);
        return kNext;
    }
};

template <class Objects>
struct ArrayLength : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Ref array = m.read<Ref>(m.pc->b);
        if (array == kNull) [[unlikely]] {
            return slow<throwNull>;
        }
        m.write(m.pc->a, lengthIn(gc::body<Objects>(m.base, array)));
        return kNext;
    }
};

/// a = a new array of the class at `pointer`, of length `b`.
template <class Objects>
struct NewArray : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const Class& klass = *static_cast<Class*>(m.pc->pointer);
        // As an unsigned number, a negative length is too large for the fast path.
        const auto length = m.read<std::uint32_t>(m.pc->b);
        const Ref array =
            gc::tryAllocate<Objects>(m.base, klass.id(), arrayBytes(klass.elementBytes, length));
        if (array == kNull) [[unlikely]] {
            return slow<newVector>;
        }
        storeAt(gc::body<Objects>(m.base, array) + kLengthOffset, length);
        m.write(m.pc->a, array);
        return kNext;
    }
};

}  // namespace rtjvm::interpreter
