#pragma once

// Branches and switches. A branch keeps its work in `a`: the bytecodes of one turn of the loop that
// it closes, or zero if it goes forward.

#include "interpreter/dispatch.h"
#include "interpreter/ops/arithmetic.h"

namespace rtjvm::interpreter {

struct Jump : Uses<kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) { return chargeAndGoTo(m, m.pc->a, m.pc->target); }
};

/// Jumps if `Relation(b, right)` is `kWhen`. Only floating point needs a `kWhen` of false, since
/// "not less" differs from "greater or equal" there.
template <class T, class Relation, class Source, bool kWhen = true>
struct Branch : Uses<kReadsB | Source::kUse> {
    RTJVM_INLINE static Handler run(Machine& m) {
        if (Relation{}(m.read<T>(m.pc->b), Source::template right<T>(m)) == kWhen) {
            return Jump::run(m);
        }
        return kNext;
    }
};

// A switch on slot `b` is followed by `c` Jumps, one for each case, and one more for the default.

/// The cases are consecutive, from `bits` up.
struct TableSwitch : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const auto cases = static_cast<std::uint32_t>(m.pc->c);
        const auto index = m.read<std::uint32_t>(m.pc->b) - static_cast<std::uint32_t>(m.pc->bits);
        m.pc += 1 + (index < cases ? index : cases);
        return Jump::run(m);
    }
};

/// Each case's Jump has its key in `c`, in rising order.
struct LookupSwitch : Uses<kReadsB | kLeaves> {
    RTJVM_INLINE static Handler run(Machine& m) {
        const auto key = m.read<java::Int>(m.pc->b);
        Instruction* const otherwise = m.pc + 1 + m.pc->c;
        Instruction* first = m.pc + 1;
        for (std::int32_t count = m.pc->c; count > 1;) {
            const std::int32_t half = count / 2;
            first += first[half].c <= key ? half : 0;
            count -= half;
        }
        m.pc = first->c == key ? first : otherwise;
        return Jump::run(m);
    }
};

/// An op with no fast case.
template <SlowPath path>
struct Always : Uses<kLeaves> {
    RTJVM_INLINE static Handler run(Machine& /*m*/) { return slow<path>; }
};

/// Adds `c` to the counter at `pointer`, for --count-events.
struct Count : Uses<0> {
    RTJVM_INLINE static Handler run(Machine& m) {
        *static_cast<std::uint64_t*>(m.pc->pointer) += m.pc->c;
        return kNext;
    }
};

}  // namespace rtjvm::interpreter
