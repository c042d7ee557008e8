#include "vm/realtime/held_handlers.h"

#include <algorithm>
#include <utility>

#include "vm/realtime/handler_releases.h"

namespace rtjvm {

FireResult fireHandlers(Dispatcher& dispatcher, std::span<const ThreadHandle> handlers,
                        Nanos time) {
    const auto find = [&](ThreadHandle handle) {
        return findSchedulable<HandlerReleases>(dispatcher, handle);
    };
    if (!std::ranges::all_of(handlers, find)) {
        return FireResult::kHandlerNotRunning;
    }
    FireResult result = FireResult::kDone;
    for (const ThreadHandle handle : handlers) {
        result = std::max(result, find(handle)->fire(time));
    }
    return result;
}

void HeldHandlers::assign(std::span<const ThreadHandle> handlers) {
    const std::vector<ThreadHandle> previous = std::exchange(handlers_, {});
    for (const ThreadHandle handle : handlers) {
        if (auto* handler = findSchedulable<HandlerReleases>(dispatcher_, handle)) {
            handler->hold();
            handlers_.push_back(handle);
        }
    }
    for (const ThreadHandle handle : previous) {
        if (auto* handler = findSchedulable<HandlerReleases>(dispatcher_, handle)) {
            handler->dropHold();
        }
    }
}

}  // namespace rtjvm
