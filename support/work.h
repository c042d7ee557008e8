#pragma once

#include <cstdint>

namespace rtjvm {

/// The one measure of effort. A unit is what a bytecode costs: about 2 ns.
using Work = std::int64_t;

/// The work of copying, comparing or zeroing that many bytes.
constexpr Work workForBytes(std::uint64_t bytes) { return static_cast<Work>(bytes / 8) + 1; }

/// Long operations charge at least this often, which bounds how long they delay another thread.
inline constexpr Work kWorkChunk = 2048;

/// The poll countdown, as long-running code sees it. Charging may run other threads and the
/// collector before it returns. This base class never does, so it suits tools and tests.
class WorkMeter {
public:
    WorkMeter() = default;
    WorkMeter(const WorkMeter&) = delete;
    WorkMeter& operator=(const WorkMeter&) = delete;
    virtual ~WorkMeter() = default;

    void charge(Work work) {
        countdown -= work;
        if (countdown < 0) [[unlikely]] {
            poll();
        }
    }

    /// Called when the countdown has run out; winds it up again.
    virtual void poll() { countdown = kWorkChunk; }

    /// Public because the interpreter keeps it in a register and writes it back.
    Work countdown = 0;
};

}  // namespace rtjvm
