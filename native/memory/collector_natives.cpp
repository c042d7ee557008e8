// What javax.realtime.GarbageCollector and IncrementalGC say of the collector.

#include <algorithm>
#include <array>
#include <cmath>

#include "gc/shading.h"
#include "native/registry.h"
#include "vm/exceptions.h"
#include "vm/heap/driver.h"
#include "vm/heap/schedule.h"
#include "vm/memory.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

/// The overwritten value and the stored one.
constexpr std::uint32_t kShadesPerStore = 2;

CollectorDriver& driverOf(Thread& thread) { return thread.vm().memory().driver(); }

bool isIncremental(Thread& thread) { return !driverOf(thread).heap().traits().stopsTheWorld; }

std::int64_t preemptionLatency(Thread& thread) {
    CollectorDriver& driver = driverOf(thread);
    const Clock& clock = driver.scheduler().clock();
    if (isIncremental(thread)) {
        return driver.quantum() + clock.timeFor(gc::Heap::kMaxOvershoot);
    }
    const auto fullHeap = static_cast<Work>(driver.heap().size() / gc::Pacer::kWorstBytesPerWork);
    return std::max(clock.timeFor(fullHeap), driver.pauses().longest());
}

/// Times the barrier's worst case, in which both objects are white, on a bitmap of its own.
Nanos measureBarrier() {
    constexpr std::uint32_t kStores = 512;
    constexpr std::uint32_t kObjects = kStores * kShadesPerStore;
    std::array<std::uint64_t, kObjects / 64> marks{};
    std::array<Ref, kObjects> grey{};
    gc::Shading shading{marks.data(), grey.data(), kNull};
    const Nanos start = hostNanos();
    for (std::uint32_t index = 0; index < kObjects; ++index) {
        const volatile std::uint32_t object = index;  // Keeps the loop from being folded.
        shading.shade(Ref{object});
    }
    const Nanos elapsed = hostNanos() - start;
    const Nanos stores = (shading.greyTop - grey.data()) / kShadesPerStore;
    return (elapsed + stores - 1) / stores;
}

std::int64_t barrierOverhead(Thread& thread) {
    if (!isIncremental(thread)) {
        return 0;
    }
    const Clock& clock = thread.scheduler().clock();
    return clock.isVirtual() ? clock.timeFor(kShadesPerStore)
                             : std::min({measureBarrier(), measureBarrier(), measureBarrier()});
}

// A reclamation rate counts the bytes of heap that are collected for each byte allocated.

std::int32_t rateFor(double workPerByte) {
    const double rate = std::ceil(workPerByte * gc::Pacer::kWorstBytesPerWork);
    return static_cast<std::int32_t>(std::min<double>(rate, INT32_MAX));
}

std::int32_t getMinimumReclamationRate(Thread& thread, Ref /*self*/) {
    return rateFor(driverOf(thread).pacer().neededWorkPerByte());
}

std::int32_t getReclamationRate(Thread& thread, Ref self) {
    return std::max(getMinimumReclamationRate(thread, self),
                    rateFor(driverOf(thread).leastWorkPerByte()));
}

void setLeastRate(Thread& thread, std::int32_t rate) {
    CollectorDriver& driver = driverOf(thread);
    if (!isAdaptive(driver.options())) {
        throwJava(thread, "java/lang/IllegalStateException",
                  "the command line fixes the collector's pace; a reclamation rate needs the "
                  "adaptive --gc-schedule=work");
    }
    driver.setLeastWorkPerByte(static_cast<double>(rate) / gc::Pacer::kWorstBytesPerWork);
}

}  // namespace

NativeClasses collectorNatives() {
    static constexpr NativeMethod kCollector[] = {
        leaf<isIncremental>("isIncremental"),
        leaf<preemptionLatency>("preemptionLatency"),
        leaf<barrierOverhead>("barrierOverhead"),
    };
    static constexpr NativeMethod kIncremental[] = {
        leaf<getMinimumReclamationRate>("getMinimumReclamationRate"),
        leaf<getReclamationRate>("getReclamationRate"),
        bind<setLeastRate>("setLeastRate"),
    };
    static constexpr NativeClass kClasses[] = {
        {"javax/realtime/GarbageCollector", kCollector},
        {"javax/realtime/IncrementalGC", kIncremental},
    };
    return kClasses;
}

}  // namespace rtjvm::native
