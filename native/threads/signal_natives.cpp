// jdk.internal.misc.Signal, which sun.misc.Signal stands on.

#include <array>
#include <csignal>
#include <cstring>
#include <string>
#include <utility>

#include "native/registry.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/sched/signals.h"
#include "vm/scheduler.h"
#include "vm/strings.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

/// The numbers by which the JDK's class names what a signal does.
enum class Disposition : std::int64_t { kRefused = -1, kDefault = 0, kIgnore = 1, kJava = 2 };

struct Dispositions {
    std::array<Disposition, NSIG> ofSignal{};
};

std::int32_t findSignal(Thread& thread, Ref name) {
    const std::string wanted = toUtf8(thread, name);
    for (int signal = 1; signal < NSIG; ++signal) {
        if (const char* known = sigabbrev_np(signal); known != nullptr && wanted == known) {
            return signal;
        }
    }
    return -1;
}

void dispatchSignal(Vm& vm, int signal) {
    vm.scheduler().spawn(
        {.name = "signal dispatcher", .priority = kMaxPlainPriority}, [signal](Thread& thread) {
            try {
                callStatic(thread, "jdk/internal/misc/Signal", "dispatch", "(I)V", signal);
            } catch (const JavaException&) {
                // No thread could be started for the handler, so the signal is lost.
                thread.takeException();
            }
        });
}

std::int64_t handleSignal(Thread& thread, std::int32_t signal, std::int64_t handler) {
    const auto disposition = static_cast<Disposition>(handler);
    Signals::Action action;
    if (disposition == Disposition::kJava) {
        action = [&vm = thread.vm()](int received) { dispatchSignal(vm, received); };
    } else if (disposition == Disposition::kIgnore) {
        action = [](int /*received*/) {};
    }
    Disposition previous = Disposition::kRefused;
    if (signal != SIGQUIT && thread.vm().state<Signals>().setAction(signal, std::move(action))) {
        previous = std::exchange(thread.vm().state<Dispositions>().ofSignal[signal], disposition);
    }
    return static_cast<std::int64_t>(previous);
}

void raiseSignal(Thread& thread, std::int32_t signal) {
    thread.vm().state<Signals>().raise(signal);
}

}  // namespace

NativeClasses signalNatives() {
    static constexpr NativeMethod kSignal[] = {
        bind<findSignal>("findSignal0"),
        bind<handleSignal>("handle0"),
        bind<raiseSignal>("raise0"),
    };
    static constexpr NativeClass kClasses[] = {{"jdk/internal/misc/Signal", kSignal}};
    return kClasses;
}

}  // namespace rtjvm::native
