// Arrays.sort for primitives: a quicksort that knows between which keys each part lies. After a
// lopsided split it halves that range, so no input takes more than n (log n + bits) steps.

#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

#include "native/intrinsics/elements.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

/// An integer that orders as the boxes' compareTo does: -0.0 before 0.0, and NaN last.
template <class T>
auto sortKey(T value) {
    if constexpr (std::is_floating_point_v<T>) {
        using Bits = std::conditional_t<sizeof(T) == 4, std::int32_t, std::int64_t>;
        constexpr Bits kLargest = std::numeric_limits<Bits>::max();
        const auto bits = std::bit_cast<Bits>(value);
        return std::isnan(value) ? kLargest : bits ^ (bits < 0 ? kLargest : 0);
    } else {
        return value;
    }
}

template <class T>
class Sorter {
public:
    Sorter(Thread& thread, const Elements<T>& elements) : thread_(thread), elements_(elements) {}

    void sort() {
        if (!isSorted()) {
            sort({0, elements_.size(), std::numeric_limits<Key>::min(),
                  std::numeric_limits<Key>::max()});
        }
    }

private:
    using Key = decltype(sortKey(T{}));
    static constexpr std::size_t kLongestForInsertion = 24;

    struct Part {
        std::size_t start;
        std::size_t end;
        Key least;
        Key most;

        [[nodiscard]] std::size_t size() const { return end - start; }
    };

    static bool precedes(T left, T right) { return sortKey(left) < sortKey(right); }

    bool isSorted() {
        const auto firstOutOfOrder = [&](std::size_t from, std::size_t to) {
            const T* const data = elements_.data();
            return std::is_sorted_until(data + (from > 0 ? from - 1 : 0), data + to, precedes) -
                   data;
        };
        return scanInPieces(thread_, elements_.size(), firstOutOfOrder) == elements_.size();
    }

    // NOLINTNEXTLINE(misc-no-recursion): into the smaller part only
    void sort(Part part) {
        bool halvesKeys = false;
        while (part.size() > kLongestForInsertion && part.least < part.most) {
            const Key pivot = halvesKeys ? std::midpoint(part.least, part.most) : samplePivot(part);
            const std::size_t split = partition(part, pivot);
            Part smaller{part.start, split, part.least, pivot};
            Part larger{split, part.end, static_cast<Key>(pivot + 1), part.most};
            if (smaller.size() > larger.size()) {
                std::swap(smaller, larger);
            }
            halvesKeys = !halvesKeys && smaller.size() < part.size() / 8;
            sort(smaller);
            part = larger;
        }
        if (part.size() <= kLongestForInsertion) {
            insertEach(part);
        }
    }

    /// Below `part.most`, so that both parts have fewer possible keys.
    [[nodiscard]] Key samplePivot(const Part& part) const {
        const T* const data = elements_.data() + part.start;
        const std::size_t quarter = part.size() / 4;
        const Key first = sortKey(data[quarter]);
        const Key last = sortKey(data[3 * quarter]);
        const Key median =
            std::clamp(sortKey(data[2 * quarter]), std::min(first, last), std::max(first, last));
        return std::clamp<Key>(median, part.least, part.most - 1);
    }

    /// Moves the keys up to the pivot to the front, without a branch. Gives where they end.
    std::size_t partition(const Part& part, Key pivot) {
        std::size_t split = part.start;
        visitInPieces(thread_, part.size(), [&](std::size_t from, std::size_t to) {
            T* const data = elements_.data();
            const std::size_t end = part.start + to;
            std::size_t next = split;
            for (std::size_t i = part.start + from; i < end; ++i) {
                const T value = std::exchange(data[i], data[next]);
                data[next] = value;
                next += sortKey(value) <= pivot ? 1 : 0;
            }
            elements_.wrote(std::exchange(split, next), std::min(next + 1, end));
            elements_.wrote(part.start + from, end);
        });
        return split;
    }

    void insertEach(const Part& part) {
        T* const data = elements_.data();
        for (std::size_t i = part.start + 1; i < part.end; ++i) {
            const T value = data[i];
            std::size_t place = i;
            for (; place > part.start && precedes(value, data[place - 1]); --place) {
                data[place] = data[place - 1];
            }
            data[place] = value;
        }
        elements_.wrote(part.start, part.end);
        thread_.charge(static_cast<Work>(6 * part.size()));
    }

    Thread& thread_;
    Elements<T> elements_;
};

template <class T>
void sortRange(Thread& thread, Ref array, std::int32_t start, std::int32_t end) {
    Sorter<T>(thread, {thread, array, start, std::int64_t{end} - start}).sort();
}

/// There is one processor, whatever the parallelism.
template <class T>
void sortInParallel(Thread& thread, Ref array, std::int32_t /*parallelism*/, std::int32_t start,
                    std::int32_t end) {
    sortRange<T>(thread, array, start, end);
}

}  // namespace

NativeClasses sortNatives() {
    static constexpr NativeMethod kSorts[] = {
        bind<sortRange<char16_t>>("sort", "([CII)V"),
        bind<sortInParallel<std::int32_t>>("sort", "([IIII)V"),
        bind<sortInParallel<std::int64_t>>("sort", "([JIII)V"),
        bind<sortInParallel<float>>("sort", "([FIII)V"),
        bind<sortInParallel<double>>("sort", "([DIII)V"),
    };
    static constexpr NativeClass kClasses[] = {{"java/util/DualPivotQuicksort", kSorts}};
    return kClasses;
}

}  // namespace rtjvm::native
