// Filling, hashing and comparing arrays of primitives.

#include "native/intrinsics/elements.h"
#include "native/io/byte_cursor.h"
#include "native/registry.h"
#include "vm/call.h"

namespace rtjvm::native {
namespace {

template <class T>
void fillElements(Thread& thread, const Elements<T>& elements, T value) {
    visitInPieces(thread, elements.size(), [&](std::size_t from, std::size_t to) {
        std::fill(elements.data() + from, elements.data() + to, value);
        elements.wrote(from, to);
    });
}

template <class T>
void fillWhole(Thread& thread, Ref array, T value) {
    fillElements<T>(thread, {thread, array}, value);
}

template <class T>
void fillRange(Thread& thread, Ref array, std::int32_t start, std::int32_t end, T value) {
    const std::int32_t length = arrayLength(thread, requireNonNull(thread, array));
    if (start < 0 || start > end || end > length) [[unlikely]] {
        callStatic<void>(thread, "java/util/Arrays", "rangeCheck", "(III)V", length, start, end);
    }
    fillElements<T>(thread, {thread, array, start, end - start}, value);
}

template <class T>
std::int32_t hashArray(Thread& thread, Ref array) {
    return array != kNull ? polynomialHash(thread, Elements<T>(thread, array), 1) : 0;
}

/// Addresses memory as Unsafe does. Gives the index of the first element that differs, or -1.
std::int32_t mismatchInMemory(Thread& thread, Ref left, std::int64_t leftOffset, Ref right,
                              std::int64_t rightOffset, std::int32_t count, std::int32_t shift) {
    const auto at = [&](Ref object, std::int64_t offset) {
        return object != kNull ? bodyOf(thread, object) + offset : pointerAt<std::byte>(offset);
    };
    const std::size_t bytes = static_cast<std::size_t>(std::max(count, 0)) << shift;
    const std::size_t same = scanInPieces(thread, bytes, [&](std::size_t from, std::size_t to) {
        return from + firstDifference(at(left, leftOffset) + from, at(right, rightOffset) + from,
                                      to - from);
    });
    return same < bytes ? static_cast<std::int32_t>(same >> shift) : -1;
}

}  // namespace

NativeClasses arrayLoopNatives() {
    static constexpr NativeMethod kArrays[] = {
        bind<fillWhole<bool>>("fill", "([ZZ)V"),
        bind<fillRange<bool>>("fill", "([ZIIZ)V"),
        bind<fillWhole<std::int8_t>>("fill", "([BB)V"),
        bind<fillRange<std::int8_t>>("fill", "([BIIB)V"),
        bind<fillWhole<char16_t>>("fill", "([CC)V"),
        bind<fillRange<char16_t>>("fill", "([CIIC)V"),
        bind<fillWhole<std::int16_t>>("fill", "([SS)V"),
        bind<fillRange<std::int16_t>>("fill", "([SIIS)V"),
        bind<fillWhole<std::int32_t>>("fill", "([II)V"),
        bind<fillRange<std::int32_t>>("fill", "([IIII)V"),
        bind<fillWhole<std::int64_t>>("fill", "([JJ)V"),
        bind<fillRange<std::int64_t>>("fill", "([JIIJ)V"),
        bind<fillWhole<float>>("fill", "([FF)V"),
        bind<fillRange<float>>("fill", "([FIIF)V"),
        bind<fillWhole<double>>("fill", "([DD)V"),
        bind<fillRange<double>>("fill", "([DIID)V"),
        bind<hashArray<std::int8_t>>("hashCode", "([B)I"),
        bind<hashArray<char16_t>>("hashCode", "([C)I"),
        bind<hashArray<std::int32_t>>("hashCode", "([I)I"),
        bind<hashArray<std::int64_t>>("hashCode", "([J)I"),
    };
    static constexpr NativeMethod kSupport[] = {
        bind<mismatchInMemory>("vectorizedMismatch", "(Ljava/lang/Object;JLjava/lang/Object;JII)I"),
    };
    static constexpr NativeClass kClasses[] = {{"java/util/Arrays", kArrays},
                                               {"jdk/internal/util/ArraysSupport", kSupport}};
    return kClasses;
}

}  // namespace rtjvm::native
