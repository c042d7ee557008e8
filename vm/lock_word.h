#pragma once

// The lock bits of an object's state word:
//
//             31            16 15          9  8  7      0
//   thin     | owner's id     | re-entries  | 0 | memory |     id 0: free
//   inflated | monitor number               | 1 | memory |

#include <cstdint>

namespace rtjvm {

/// A thread's id, shifted to where it stands in the state word.
enum class LockId : std::uint32_t {};

/// While a thread has this lock id, both fast paths fail, so that ceilings can be applied.
inline constexpr LockId kNoThinLocks{1};

inline constexpr int kLockOwnerShift = 16;
inline constexpr int kLockCountShift = 9;
inline constexpr std::uint32_t kLockBits = 0xFFFF'FF00;
inline constexpr std::uint32_t kLockInflatedBit = 0x100;
inline constexpr std::uint32_t kLockCountOne = 1U << kLockCountShift;
inline constexpr std::uint32_t kLockCountBits = 0x7FU << kLockCountShift;

/// Locks an object that is free or already the caller's. False: call monitorEnter.
[[gnu::always_inline]] inline bool tryEnterThin(std::uint32_t& state, LockId lockId) {
    const auto id = static_cast<std::uint32_t>(lockId);
    const std::uint32_t lock = state & kLockBits;
    if (lock == 0 && lockId != kNoThinLocks) [[likely]] {
        state |= id;
        return true;
    }
    if ((lock & ~kLockCountBits) == id && (lock & kLockCountBits) != kLockCountBits) {
        state += kLockCountOne;
        return true;
    }
    return false;
}

/// Unlocks an object that the caller holds and nobody waits for. False: call monitorExit.
[[gnu::always_inline]] inline bool tryExitThin(std::uint32_t& state, LockId lockId) {
    const auto id = static_cast<std::uint32_t>(lockId);
    const std::uint32_t lock = state & kLockBits;
    if (lock == id) [[likely]] {
        state -= id;
        return true;
    }
    if ((lock & ~kLockCountBits) == id) {
        state -= kLockCountOne;
        return true;
    }
    return false;
}

}  // namespace rtjvm
