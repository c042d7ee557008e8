#pragma once

#include <cstdint>

#include "native/io/system_call.h"

namespace rtjvm::native {

// What natives under sun.nio.ch give in place of a count: the constants of its IOStatus.
inline constexpr std::int32_t kChannelEnd = -1;
inline constexpr std::int32_t kChannelUnavailable = -2;
inline constexpr std::int32_t kChannelInterrupted = -3;
inline constexpr std::int32_t kChannelUnsupported = -4;

/// A count, or a status that asks for another try. Anything else is an IOException.
inline std::int32_t channelStatus(Thread& thread, Outcome outcome) {
    if (outcome == -EAGAIN || outcome == -EINTR) {
        return outcome == -EAGAIN ? kChannelUnavailable : kChannelInterrupted;
    }
    return static_cast<std::int32_t>(orThrow(thread, outcome));
}

}  // namespace rtjvm::native
