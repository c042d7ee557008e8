#include "vm/areas/allocation_limits.h"

#include <algorithm>

#include "support/text.h"
#include "vm/areas/area_errors.h"
#include "vm/areas/area_registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

constexpr std::int64_t kNoLimit = -1;

/// The fields behind one size limit.
struct SizeLimitFields {
    std::string_view name;
    /// Of MemoryParameters: the limit, and the most that any of its schedulables has used.
    std::uint32_t limit;
    std::uint32_t mostUsed;
    /// Of MemoryContext.
    std::uint32_t used;
};

struct LimitFields {
    std::uint32_t parameters = 0;
    std::uint32_t allocationRate = 0;
    SizeLimitFields initialArea{};
    SizeLimitFields immortal{};
};

const LimitFields& limitFields(Thread& thread, Ref context) {
    auto& fields = thread.vm().state<LimitFields>();
    if (fields.parameters == 0) {
        const Class& own = classOf(thread, context);
        const Class& limits = libraryClass(thread, "javax/realtime/MemoryParameters");
        fields = {own.offsetOf("parameters"),
                  limits.offsetOf("allocationRate"),
                  {"maxMemoryArea", limits.offsetOf("maxMemoryArea"),
                   limits.offsetOf("mostUsedInArea"), own.offsetOf("usedInArea")},
                  {"maxImmortal", limits.offsetOf("maxImmortal"),
                   limits.offsetOf("mostUsedImmortal"), own.offsetOf("usedImmortal")}};
    }
    return fields;
}

/// One allocation, held against the limits of one schedulable.
struct LimitedAllocation {
    Thread& thread;
    Ref context;
    Ref parameters;
    const Area& area;
    std::int64_t bytes;

    [[noreturn]] void refuse(std::string_view name, std::int64_t limit) const {
        throwOutOfMemory(
            thread,
            concat({"thread \"", thread.name(), "\" cannot allocate ", std::to_string(bytes),
                    " more bytes in ", describeArea(thread.vm(), area),
                    ": its MemoryParameters set ", name, " to ", std::to_string(limit)}));
    }

    [[nodiscard]] std::int64_t totalFor(const SizeLimitFields& fields) const {
        return loadField<std::int64_t>(thread, context, fields.used) + bytes;
    }

    void check(const SizeLimitFields& fields) const {
        const auto limit = loadField<std::int64_t>(thread, parameters, fields.limit);
        if (limit != kNoLimit && totalFor(fields) > limit) {
            refuse(fields.name, limit);
        }
    }

    void record(const SizeLimitFields& fields) const {
        const std::int64_t total = totalFor(fields);
        storeField(thread, context, fields.used, total);
        storeField(thread, parameters, fields.mostUsed,
                   std::max(total, loadField<std::int64_t>(thread, parameters, fields.mostUsed)));
    }

    /// The thread may be up to a second's worth ahead of its rate.
    void keepToRate(std::int64_t bytesPerSecond, Nanos& paidUntil) const {
        if (bytesPerSecond == 0) {
            refuse("allocationRate", 0);
        }
        constexpr double kLongestWait = 1e18;
        const double seconds = static_cast<double>(bytes) / static_cast<double>(bytesPerSecond);
        Scheduler& scheduler = thread.scheduler();
        paidUntil = after(std::max(paidUntil, scheduler.now()),
                          static_cast<Nanos>(std::min(seconds * kSecond, kLongestWait)));
        while (scheduler.now() < paidUntil - kSecond) {
            scheduler.block(thread, paidUntil - kSecond);
        }
    }
};

}  // namespace

void chargeAllocation(Thread& thread, Area* area, std::size_t bytes) {
    ThreadAreas& areas = areasOf(thread);
    const Area& target = area != nullptr ? *area : thread.vm().areas().heap();
    // What the VM and the library allocate on the side is not the program's doing.
    if (areas.context == kNull || &target != areas.top().area) {
        return;
    }
    const LimitFields& fields = limitFields(thread, areas.context);
    const Ref parameters = loadField<Ref>(thread, areas.context, fields.parameters);
    if (parameters == kNull) {
        return;
    }
    const LimitedAllocation allocation{thread, areas.context, parameters, target,
                                       static_cast<std::int64_t>(bytes)};
    const bool immortal = target.kind() == AreaKind::kImmortal;
    if (immortal) {
        allocation.check(fields.immortal);
    }
    if (&target == areas.initial) {
        allocation.check(fields.initialArea);
        allocation.record(fields.initialArea);
    }
    if (immortal) {
        allocation.record(fields.immortal);
    }
    const auto rate = loadField<std::int64_t>(thread, parameters, fields.allocationRate);
    if (target.isHeap() && rate != kNoLimit) {
        allocation.keepToRate(rate, areas.heapPaidUntil);
    }
}

}  // namespace rtjvm
