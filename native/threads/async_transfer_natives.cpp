// javax.realtime.AsynchronouslyInterruptedException.

#include "native/registry.h"
#include "vm/exceptions.h"
#include "vm/realtime/schedulable.h"

namespace rtjvm::native {
namespace {

/// Null unless that thread is a live schedulable.
AsyncTransfer* transferOf(Thread& thread, ThreadHandle handle) {
    Schedulable* schedulable = findSchedulable(dispatcherOf(thread), handle);
    return schedulable != nullptr ? &schedulable->asyncTransfer() : nullptr;
}

AsyncTransfer* ownTransfer(Thread& thread) { return transferOf(thread, handleOf(thread)); }

void enterInterruptible(Thread& thread, Ref exception, Nanos expiry) {
    AsyncTransfer* transfer = ownTransfer(thread);
    if (transfer == nullptr) {
        throwJava(thread, "java/lang/IllegalThreadStateException",
                  "doInterruptible needs a real-time thread or an event handler");
    }
    transfer->enter(exception, expiry);
}

void leaveInterruptible(Thread& thread) { ownTransfer(thread)->leave(); }

bool fireAsync(Thread& thread, Ref exception, ThreadHandle handle) {
    AsyncTransfer* transfer = transferOf(thread, handle);
    return transfer != nullptr && transfer->fire(exception);
}

bool setAsyncEnabled(Thread& thread, Ref exception, ThreadHandle handle, bool enabled) {
    AsyncTransfer* transfer = transferOf(thread, handle);
    return transfer != nullptr && transfer->setEnabled(exception, enabled);
}

bool isAsyncEnabled(Thread& thread, Ref exception, ThreadHandle handle) {
    AsyncTransfer* transfer = transferOf(thread, handle);
    return transfer != nullptr && transfer->isEnabled(exception);
}

bool interruptWithGeneric(Thread& thread, Ref generic, ThreadHandle handle) {
    AsyncTransfer* transfer = transferOf(thread, handle);
    if (transfer != nullptr) {
        interrupt(*dispatcherOf(thread).threads().withHandle(handle));
        transfer->raiseGeneric(generic);
    }
    return transfer != nullptr;
}

bool clearAsync(Thread& thread, Ref exception) {
    AsyncTransfer* transfer = ownTransfer(thread);
    return transfer != nullptr && transfer->clear(exception);
}

void throwPendingAsync(Thread& thread) {
    if (thread.pendingAsync() != kNull) {
        throwObject(thread, thread.pendingAsync());
    }
}

}  // namespace

NativeClasses asyncTransferNatives() {
    static constexpr NativeMethod kException[] = {
        bind<enterInterruptible>("enter"),   bind<leaveInterruptible>("leave"),
        bind<fireAsync>("fireAt"),           bind<setAsyncEnabled>("setEnabledAt"),
        bind<isAsyncEnabled>("isEnabledAt"), bind<interruptWithGeneric>("interruptAt"),
        bind<clearAsync>("clearIfPending"),  bind<throwPendingAsync>("throwPending"),
    };
    static constexpr NativeClass kClasses[] = {
        {"javax/realtime/AsynchronouslyInterruptedException", kException}};
    return kClasses;
}

}  // namespace rtjvm::native
