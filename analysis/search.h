#pragma once

#include <cstdint>
#include <numeric>
#include <optional>

#include "support/function_ref.h"

namespace rtjvm::analysis {

/// The value nearest to `bad` that works, going towards `good`; nothing if `good` does not work.
inline std::optional<std::int64_t> nearestThatWorks(std::int64_t bad, std::int64_t good,
                                                    FunctionRef<bool(std::int64_t)> works) {
    if (!works(good)) {
        return std::nullopt;
    }
    for (auto middle = std::midpoint(good, bad); middle != good;
         middle = std::midpoint(good, bad)) {
        (works(middle) ? good : bad) = middle;
    }
    return good;
}

}  // namespace rtjvm::analysis
