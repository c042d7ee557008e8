#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "memarea/areas.h"
#include "memarea/scope_stack.h"
#include "vm/root.h"
#include "vm/scheduler.h"

namespace rtjvm {

/// How Java names an area: a scope by its ScopeId, the others by negative numbers.
using AreaId = std::int32_t;

inline constexpr AreaId kNoArea = 0;
inline constexpr AreaId kHeapAreaId = -1;
inline constexpr AreaId kImmortalAreaId = -2;

/// What the VM keeps for a thread that has used javax.realtime. Thread::scopes points to it.
struct ThreadAreas : ScopeStack {
    ThreadAreas(Vm& vm, Area& bottom) : ScopeStack(bottom), context(vm), initial(&bottom) {}

    /// The javax.realtime.MemoryContext of its schedulable object, or null.
    Root context;
    Area* initial;
    std::size_t initialIndex = 0;

    /// The instant by which its heap allocations so far are within its allocation rate.
    Nanos heapPaidUntil = 0;
};

/// What the VM keeps for a scope.
struct ScopeRecord {
    explicit ScopeRecord(Vm& vm) : object(vm) {}

    /// Set while the scope is in use, so that its Java object outlasts its users.
    Root object;
    WaitQueue joiners;
    /// Threads in joinAndEnter.
    WaitQueue entrants;
    /// Its tasks that only inherited it, as an ancestor of the scope that they started in.
    std::int32_t bystanders = 0;
};

/// Joins the areas to threads and Java objects. A program that uses no area never makes one.
class AreaRegistry final : public SchedulerObserver {
public:
    explicit AreaRegistry(Vm& vm);

    /// Null if there is no such area.
    [[nodiscard]] Area* find(AreaId id) const;
    [[nodiscard]] AreaId idOf(const Area& area) const;
    AreaId addImmortal(Area& area);

    ScopeRecord& recordOf(const Scope& scope);

    /// Gives the thread a stack that holds only `bottom`.
    ThreadAreas& attach(Thread& thread, Area& bottom);

    void threadEnding(Thread& thread) override;

private:
    Vm& vm_;
    std::vector<Area*> unscoped_;
    std::deque<ScopeRecord> scopes_;
    std::vector<std::unique_ptr<ThreadAreas>> threads_;
};

inline AreaRegistry& areaRegistry(Thread& thread) { return thread.vm().state<AreaRegistry>(); }

/// Made on first use.
ThreadAreas& areasOf(Thread& thread);

}  // namespace rtjvm
