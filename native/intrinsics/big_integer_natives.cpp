// The inner loops of BigInteger. A magnitude is an int[] with its most significant limb first.

#include "native/intrinsics/elements.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

using Limb = std::uint32_t;
using Limbs = Elements<Limb>;
constexpr int kLimbBits = 32;

/// Replaces each limb of `out`, the last first, with `step(limb, source)`, where `source` points to
/// the limb of `in` that has the same index.
template <class Step>
void combineLimbs(Thread& thread, const Limbs& out, const Limbs& in, Step step) {
    const std::size_t count = out.size();
    visitInPieces(thread, count, [&](std::size_t from, std::size_t to) {
        Limb* const target = out.data();
        const Limb* const source = in.data();
        for (std::size_t i = count - from; i-- > count - to;) {
            target[i] = static_cast<Limb>(step(target[i], source + i));
        }
        out.wrote(count - to, count - from);
    });
}

/// Gives the carry.
Limb addProduct(Thread& thread, const Limbs& out, const Limbs& in, Limb factor) {
    std::uint64_t sum = 0;
    combineLimbs(thread, out, in, [&sum, factor](Limb limb, const Limb* source) {
        return sum = (std::uint64_t{*source} * factor) + limb + (sum >> kLimbBits);
    });
    return sum >> kLimbBits;
}

/// Gives the borrow.
Limb subtractProduct(Thread& thread, const Limbs& out, const Limbs& in, Limb factor) {
    Limb borrow = 0;
    combineLimbs(thread, out, in, [&borrow, factor](Limb limb, const Limb* source) {
        const std::uint64_t owed = (std::uint64_t{*source} * factor) + borrow;
        borrow = static_cast<Limb>(owed >> kLimbBits) + (limb < static_cast<Limb>(owed) ? 1 : 0);
        return limb - owed;
    });
    return borrow;
}

/// `skipped` counts the limbs at the end of `out` that stay as they are.
std::int32_t multiplyAndAdd(Thread& thread, Ref out, Ref in, std::int32_t skipped,
                            std::int32_t count, std::int32_t factor) {
    const auto end = static_cast<std::int64_t>(Limbs(thread, out).size()) - skipped;
    return static_cast<std::int32_t>(
        addProduct(thread, {thread, out, end - count, count}, {thread, in, 0, count}, factor));
}

/// Works on the limbs of `out` that follow the one at `before`.
std::int32_t multiplyAndSubtract(Thread& thread, Ref /*self*/, Ref out, Ref in, std::int32_t factor,
                                 std::int32_t count, std::int32_t before) {
    return static_cast<std::int32_t>(subtractProduct(
        thread, {thread, out, std::int64_t{before} + 1, count}, {thread, in, 0, count}, factor));
}

/// Subtracts from the end of `out`, and gives the borrow.
std::int32_t subtractFromEnd(Thread& thread, Ref out, Ref in) {
    const Limbs source(thread, in);
    const auto count = static_cast<std::int64_t>(source.size());
    const auto end = static_cast<std::int64_t>(Limbs(thread, out).size());
    return static_cast<std::int32_t>(
        subtractProduct(thread, {thread, out, end - count, count}, source, 1));
}

/// 32 of the 64 bits in two limbs.
Limb bitsOfPair(const Limb* pair, int rightShift) {
    return static_cast<Limb>(((std::uint64_t{pair[0]} << kLimbBits) | pair[1]) >> rightShift);
}

// A shift may be in place, so each goes the way that reads a limb before it is overwritten.

void shiftLimbsLeft(Thread& thread, Ref outArray, Ref inArray, std::int32_t start,
                    std::int32_t shift, std::int32_t count) {
    const Limbs out(thread, outArray, start, count);
    const Limbs in(thread, inArray, 0, count > 0 ? std::int64_t{count} + 1 : 0);
    const int rightShift = kLimbBits - (shift & (kLimbBits - 1));
    visitInPieces(thread, out.size(), [&](std::size_t from, std::size_t to) {
        Limb* const target = out.data();
        const Limb* const source = in.data();
        for (std::size_t i = from; i < to; ++i) {
            target[i] = bitsOfPair(source + i, rightShift);
        }
        out.wrote(from, to);
    });
}

void shiftLimbsRight(Thread& thread, Ref out, Ref in, std::int32_t start, std::int32_t shift,
                     std::int32_t count) {
    combineLimbs(thread, {thread, out, start, count},
                 {thread, in, 0, count > 0 ? std::int64_t{count} + 1 : 0},
                 [shift](Limb /*old*/, const Limb* source) {
                     return bitsOfPair(source, shift & (kLimbBits - 1));
                 });
}

}  // namespace

NativeClasses bigIntegerNatives() {
    static constexpr NativeMethod kImmutable[] = {
        bind<multiplyAndAdd>("implMulAdd", "([I[IIII)I"),
        bind<subtractFromEnd>("subtractFromEnd"),
        bind<shiftLimbsLeft>("shiftLeftImplWorker", "([I[IIII)V"),
        bind<shiftLimbsRight>("shiftRightImplWorker", "([I[IIII)V"),
    };
    static constexpr NativeMethod kMutable[] = {bind<multiplyAndSubtract>("mulsub", "([I[IIII)I")};
    static constexpr NativeClass kClasses[] = {{"java/math/BigInteger", kImmutable},
                                               {"java/math/MutableBigInteger", kMutable}};
    return kClasses;
}

}  // namespace rtjvm::native
