#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "vm/sched/thread_table.h"

namespace rtjvm {

/// In order of precedence, when one event has several handlers.
enum class FireResult : std::uint8_t { kDone, kQueueOverflow, kTooEarly, kHandlerNotRunning };

/// Releases every handler, or none if the thread of one is not running.
FireResult fireHandlers(Dispatcher& dispatcher, std::span<const ThreadHandle> handlers, Nanos time);

/// Event handlers that the VM itself may release. Their threads stay alive until `clear`.
class HeldHandlers {
public:
    explicit HeldHandlers(Dispatcher& dispatcher) : dispatcher_(dispatcher) {}

    /// Skips handles that are 0.
    void assign(std::span<const ThreadHandle> handlers);
    void assign(ThreadHandle handler) { assign({&handler, 1}); }
    void clear() { assign(ThreadHandle{0}); }

    [[nodiscard]] bool empty() const { return handlers_.empty(); }

    /// There is nobody to throw at, so an arrival that a handler refuses is dropped.
    void fire(Nanos time) const { fireHandlers(dispatcher_, handlers_, time); }

private:
    Dispatcher& dispatcher_;
    std::vector<ThreadHandle> handlers_;
};

}  // namespace rtjvm
