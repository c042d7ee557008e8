#pragma once

// Ops that compute a value from slots and constants.

#include <bit>

#include "interpreter/dispatch.h"
#include "interpreter/ops/java_arithmetic.h"

namespace rtjvm::interpreter {

/// The right operand is slot `c`.
struct FromSlot : Uses<kReadsC> {
    template <class T>
    RTJVM_INLINE static T right(const Machine& m) {
        return m.read<T>(m.pc->slotC());
    }
};

/// The right operand is in `bits`.
struct FromBits : Uses<0> {
    template <class T>
    RTJVM_INLINE static T right(const Machine& m) {
        using Bits = std::conditional_t<sizeof(T) == sizeof(java::Int), java::Int, java::Long>;
        return std::bit_cast<T>(static_cast<Bits>(m.pc->bits));
    }
};

/// The right operand is `c` itself, which leaves the union free for a branch target.
struct FromImmediate : Uses<0> {
    template <class T>
    RTJVM_INLINE static T right(const Machine& m) {
        return m.pc->c;
    }
};

/// a = b
template <class T>
struct Move : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.write(m.pc->a, m.read<T>(m.pc->b));
        return kNext;
    }
};

/// a = bits
template <class T>
struct Constant : Uses<kWritesA> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.write(m.pc->a, FromBits::right<T>(m));
        return kNext;
    }
};

/// a = function(b)
template <auto function>
struct Unary;

template <class Result, class T, Result (*function)(T)>
struct Unary<function> : Uses<kWritesA | kReadsB> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.write(m.pc->a, function(m.read<T>(m.pc->b)));
        return kNext;
    }
};

/// a = function(b, right)
template <auto function, class Source>
struct Binary;

template <class Result, class Left, class Right, Result (*function)(Left, Right), class Source>
struct Binary<function, Source> : Uses<kWritesA | kReadsB | Source::kUse> {
    RTJVM_INLINE static Handler run(Machine& m) {
        m.write(m.pc->a, function(m.read<Left>(m.pc->b), Source::template right<Right>(m)));
        return kNext;
    }
};

/// A Binary whose right operand must not be zero.
template <auto function, class Source>
struct Division : Uses<kWritesA | kReadsB | Source::kUse> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (Source::template right<decltype(function(0, 1))>(m) == 0) [[unlikely]] {
            return slow<throwDivisionByZero>;
        }
        return Binary<function, Source>::run(m);
    }
};

}  // namespace rtjvm::interpreter
