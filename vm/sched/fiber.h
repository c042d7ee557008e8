#pragma once

#include <cstddef>
#include <memory>

#include "support/reservation.h"

namespace rtjvm {

/// The memory that a fiber's C++ frames live in, above a guard page.
class NativeStack {
public:
    /// Throws std::system_error.
    NativeStack();
    ~NativeStack();

    [[nodiscard]] std::byte* bottom() const;
    [[nodiscard]] std::byte* top() const { return memory_.end(); }

    /// Recursion must stop here, to leave room for reporting the overflow.
    [[nodiscard]] const std::byte* limit() const;

private:
    Reservation memory_;
};

/// A C++ call stack that can be suspended. It uses Boost.Context's lowest level, because the VM
/// must be able to drop a suspended fiber without unwinding it.
class Fiber {
public:
    using Entry = void (*)(void* argument);

    /// Stands for the stack that the OS thread came with.
    Fiber() = default;

    /// The first switch to this fiber calls `entry`, which must end by calling `leaveFor`.
    Fiber(std::unique_ptr<NativeStack> stack, Entry entry, void* argument);

    Fiber(const Fiber&) = delete;
    Fiber& operator=(const Fiber&) = delete;
    ~Fiber() = default;

    /// Suspends this fiber, which is the running one, until another switches back to it.
    void switchTo(Fiber& next);
    [[noreturn]] void leaveFor(Fiber& next);

    [[nodiscard]] const NativeStack& stack() const { return *stack_; }
    std::unique_ptr<NativeStack> takeStack() { return std::move(stack_); }

private:
    /// The C++ runtime's record of exceptions in flight, as the Itanium ABI lays it out. It keeps
    /// one for each OS thread, but each fiber needs its own.
    struct ExceptionState {
        void* caught = nullptr;
        unsigned int uncaught = 0;
    };

    struct Launcher;

    void jump(Fiber& next, void** fakeStack);
    void arriveFrom(Fiber& previous, void* previousContext);

    std::unique_ptr<NativeStack> stack_;
    Entry entry_ = nullptr;
    void* argument_ = nullptr;
    void* context_ = nullptr;
    Fiber* destination_ = nullptr;
    ExceptionState exceptions_;

    // For AddressSanitizer.
    void* fakeStack_ = nullptr;
    const void* stackBottom_ = nullptr;
    std::size_t stackSize_ = 0;
};

}  // namespace rtjvm
