#include "vm/sched/fiber.h"

#include <cxxabi.h>
#include <sys/mman.h>

#include <boost/context/detail/fcontext.hpp>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <system_error>
#include <utility>

#include "support/units.h"

// Weak, so that they are null unless AddressSanitizer is linked in.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" {
[[gnu::weak]] void __sanitizer_start_switch_fiber(void**, const void*, std::size_t);
[[gnu::weak]] void __sanitizer_finish_switch_fiber(void*, const void**, std::size_t*);
[[gnu::weak]] void __asan_unpoison_memory_region(const volatile void*, std::size_t);
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

namespace rtjvm {
namespace {

namespace context = boost::context::detail;

constexpr std::size_t kNativeStackBytes = 2048 * kKibibyte;
/// A whole number of pages, whatever the page size.
constexpr std::size_t kStackGuardBytes = 64 * kKibibyte;
constexpr std::size_t kOverflowReserveBytes = 256 * kKibibyte;

/// The frames of an abandoned fiber leave their red zones behind.
void forgetFrames(const NativeStack& stack) {
    if (__asan_unpoison_memory_region != nullptr) {
        __asan_unpoison_memory_region(stack.bottom(), stack.top() - stack.bottom());
    }
}

}  // namespace

NativeStack::NativeStack() : memory_(kNativeStackBytes) {
    if (mprotect(memory_.begin(), kStackGuardBytes, PROT_NONE) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot guard a thread's stack");
    }
}

NativeStack::~NativeStack() { forgetFrames(*this); }

std::byte* NativeStack::bottom() const { return memory_.begin() + kStackGuardBytes; }

const std::byte* NativeStack::limit() const { return bottom() + kOverflowReserveBytes; }

struct Fiber::Launcher {
    static void launch(context::transfer_t transfer) {
        Fiber& previous = *static_cast<Fiber*>(transfer.data);
        Fiber& self = *previous.destination_;
        self.arriveFrom(previous, transfer.fctx);
        self.entry_(self.argument_);
    }
};

Fiber::Fiber(std::unique_ptr<NativeStack> stack, Entry entry, void* argument)
    : stack_(std::move(stack)),
      entry_(entry),
      argument_(argument),
      stackBottom_(stack_->bottom()),
      stackSize_(stack_->top() - stack_->bottom()) {
    forgetFrames(*stack_);
    context_ = context::make_fcontext(stack_->top(), stackSize_, Launcher::launch);
}

void Fiber::switchTo(Fiber& next) { jump(next, &fakeStack_); }

void Fiber::leaveFor(Fiber& next) {
    jump(next, nullptr);
    std::abort();
}

void Fiber::jump(Fiber& next, void** fakeStack) {
    void* runtimeState = abi::__cxa_get_globals();
    std::memcpy(static_cast<void*>(&exceptions_), runtimeState, sizeof exceptions_);
    std::memcpy(runtimeState, &next.exceptions_, sizeof exceptions_);
    destination_ = &next;
    if (__sanitizer_start_switch_fiber != nullptr) {
        __sanitizer_start_switch_fiber(fakeStack, next.stackBottom_, next.stackSize_);
    }
    const context::transfer_t transfer = context::jump_fcontext(next.context_, this);
    arriveFrom(*static_cast<Fiber*>(transfer.data), transfer.fctx);
}

void Fiber::arriveFrom(Fiber& previous, void* previousContext) {
    if (__sanitizer_finish_switch_fiber != nullptr) {
        __sanitizer_finish_switch_fiber(fakeStack_, &previous.stackBottom_, &previous.stackSize_);
    }
    previous.context_ = previousContext;
}

}  // namespace rtjvm
