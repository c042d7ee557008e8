#include "vm/realtime/async_transfer.h"

#include <algorithm>
#include <utility>

#include "vm/objects.h"
#include "vm/sched/dispatcher.h"

namespace rtjvm {

AsyncTransfer::Call::Call(AsyncTransfer& transfer, Ref callException, std::size_t callDepth)
    : exception(callException),
      depth(callDepth),
      expiry([&transfer, callException](Nanos /*due*/) { transfer.fire(callException); }) {}

void AsyncTransfer::enter(Ref exception, Nanos expiry) {
    Call& call = calls_.emplace_back(*this, exception, calls_.size() + 1);
    if (expiry <= task_.dispatcher.now()) {
        fire(exception);
    } else {
        task_.dispatcher.setAlarm(call.expiry, expiry);
    }
}

void AsyncTransfer::leave() {
    clear(calls_.back().exception);
    calls_.pop_back();
}

bool AsyncTransfer::fire(Ref exception) {
    Call* call = callOf(exception);
    if (call == nullptr || std::exchange(call->fired, true) || !call->enabled) {
        return false;
    }
    makePending(exception);
    return true;
}

bool AsyncTransfer::setEnabled(Ref exception, bool enabled) {
    Call* call = callOf(exception);
    if (call == nullptr || std::exchange(call->enabled, enabled) == enabled) {
        return false;
    }
    if (enabled && call->fired) {
        makePending(exception);
    }
    return true;
}

bool AsyncTransfer::isEnabled(Ref exception) {
    const Call* call = callOf(exception);
    return call != nullptr && call->enabled;
}

bool AsyncTransfer::clear(Ref exception) {
    if (task_.thread->pendingAsync() != exception) {
        return false;
    }
    task_.thread->setPendingAsync(kNull);
    if (Call* call = callOf(exception)) {
        call->fired = false;
    } else {
        // The generic exception came with an interrupt, which has now been dealt with.
        task_.interrupted = false;
    }
    return true;
}

AsyncTransfer::Call* AsyncTransfer::callOf(Ref exception) {
    const auto found = std::ranges::find(calls_, exception, &Call::exception);
    return found != calls_.end() ? &*found : nullptr;
}

std::size_t AsyncTransfer::depthOf(Ref exception) {
    const Call* call = callOf(exception);
    return call != nullptr ? call->depth : 0;
}

void AsyncTransfer::makePending(Ref exception) {
    Thread& thread = *task_.thread;
    if (thread.pendingAsync() == kNull || depthOf(exception) < depthOf(thread.pendingAsync())) {
        shade(thread, exception);
        thread.setPendingAsync(exception);
    }
    if (task_.interruptible == Interruptible::kYes && task_.canThrowAsync()) {
        task_.dispatcher.wake(task_, WakeReason::kInterrupted);
    }
    task_.dispatcher.pollWithin(0);
}

}  // namespace rtjvm
