#include "vm/areas/entering.h"

#include "vm/areas/area_errors.h"
#include "vm/areas/area_registry.h"
#include "vm/blocking.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/trace.h"

namespace rtjvm {
namespace {

constexpr TraceLabel kInScope{"in scope", "scope", "scope"};
constexpr Work kWorkPerStackEntry = 4;

void refuseHeapToNoHeapThread(Thread& thread, const Area& area) {
    if (area.isHeap() && thread.isNoHeap()) {
        throwHeapForbidden(thread);
    }
}

/// What a finaliser throws is ignored, as in the heap.
void finalizeQuietly(Thread& thread, Ref object) {
    try {
        callVirtual(thread, object, "finalize", "()V");
    } catch (const JavaException&) {
        thread.takeException();
    }
}

// A finaliser may make more finalisable objects. It may also give the scope a new user, who then
// inherits the rest of the work.
void runScopeFinalizers(Thread& thread, Scope& scope) {
    ScopeStack& stack = areasOf(thread);
    stack.push(scope, thread.mutator().area);
    setCurrentArea(thread, &scope);
    while (scope.hasOneUser() && !scope.finalizable.empty()) {
        const Ref object = scope.finalizable.back();
        scope.finalizable.pop_back();
        if (!thread.vm().areas().isKept(object)) {
            finalizeQuietly(thread, object);
        }
    }
    setCurrentArea(thread, stack.pop().resume);
}

void announceReclaimed(Thread& thread, const Scope& scope) {
    ScopeRecord& record = areaRegistry(thread).recordOf(scope);
    record.object = kNull;
    record.joiners.wakeAll();
    record.entrants.wakeOne();
    if (!thread.vm().areas().holds(thread.object())) {
        thread.setObject(kNull);
    }
}

/// False if the deadline came first.
bool waitOnScope(Thread& thread, WaitQueue& queue, Nanos deadline) {
    throwIfInterrupted(thread);
    const WakeReason reason = queue.wait(thread, deadline, Interruptible::kYes);
    if (reason == WakeReason::kInterrupted) {
        throwIfInterrupted(thread);
    }
    return reason != WakeReason::kTimedOut;
}

}  // namespace

Area& currentArea(Thread& thread) {
    Area* area = thread.mutator().area;
    return area != nullptr ? *area : thread.vm().areas().heap();
}

Area& areaOf(Vm& vm, Ref object) {
    Areas& areas = vm.areas();
    if (Scope* scope = areas.scopeOf(object)) {
        return *scope;
    }
    return isInHeap(vm, object) && !areas.isKept(object) ? areas.heap()
                                                         : areas.immortalAreaOf(object);
}

bool mayReferToCurrentArea(Thread& thread, Ref holder) {
    const Scope* current = asScope(thread.mutator().area);
    const Scope* around = thread.vm().areas().scopeOf(holder);
    return current == nullptr || (around != nullptr && around->isWithin(*current));
}

std::size_t enterArea(Thread& thread, Area& area) {
    refuseHeapToNoHeapThread(thread, area);
    const ScopeStack& stack = areasOf(thread);
    const std::size_t mark = stack.height();
    if (Scope* scope = asScope(&area)) {
        retainScope(thread, *scope, stack.top().innermost);
    }
    pushRetainedArea(thread, area);
    return mark;
}

void pushRetainedArea(Thread& thread, Area& area) {
    areasOf(thread).push(area, thread.mutator().area);
    setCurrentArea(thread, &area);
    if (Scheduler& scheduler = thread.scheduler(); area.isScoped() && scheduler.trace().enabled()) {
        scheduler.trace().begin(kInScope, trackOf(thread), scheduler.now(), asScope(&area)->id());
    }
}

std::size_t switchToArea(Thread& thread, Area& area) {
    refuseHeapToNoHeapThread(thread, area);
    ScopeStack& stack = areasOf(thread);
    const std::size_t mark = stack.height();
    const std::size_t depth = stack.top().depth;
    if (!stack.pushCutBackTo(area, thread.mutator().area)) {
        throwInaccessibleArea(thread, area);
    }
    setCurrentArea(thread, &area);
    if (area.isScoped()) {
        thread.charge(static_cast<Work>(depth - stack.top().depth) * kWorkPerStackEntry);
    }
    return mark;
}

void leaveAreas(Thread& thread, std::size_t mark) {
    ScopeStack& stack = areasOf(thread);
    while (stack.height() > mark) {
        const ScopeStack::Entry entry = stack.pop();
        setCurrentArea(thread, entry.resume);
        if (!entry.counted) {
            continue;
        }
        if (Scheduler& scheduler = thread.scheduler(); scheduler.trace().enabled()) {
            scheduler.trace().end(kInScope, trackOf(thread), scheduler.now(),
                                  entry.innermost->id());
        }
        releaseScope(thread, *entry.innermost);
    }
}

void retainScope(Thread& thread, Scope& scope, Scope* innermost) {
    Areas& areas = thread.vm().areas();
    switch (areas.mayEnter(scope, innermost)) {
        case EntryVerdict::kAllowed: break;
        case EntryVerdict::kWrongParent: throwScopedCycle(thread, scope, innermost);
        case EntryVerdict::kTooDeep: throwNestedTooDeep(thread);
    }
    if (!scope.inUse()) {
        areaRegistry(thread).recordOf(scope).object = scope.object;
    }
    areas.enter(scope, innermost);
}

void releaseScope(Thread& thread, Scope& scope) {
    Areas& areas = thread.vm().areas();
    for (Scope* next = &scope; next != nullptr;) {
        Scope& leaving = *next;
        if (leaving.hasOneUser() && !leaving.finalizable.empty()) {
            runScopeFinalizers(thread, leaving);
        }
        next = areas.leave(leaving);
        if (!leaving.inUse()) {
            announceReclaimed(thread, leaving);
        }
        thread.charge(kWorkPerStackEntry);
    }
    areas.destroyOrphans(thread);
}

void joinScope(Thread& thread, Scope& scope, Nanos deadline) {
    if (scope.inUse()) {
        waitOnScope(thread, areaRegistry(thread).recordOf(scope).joiners, deadline);
    }
}

// Nothing can run between the last test and the entry. A waiter that finds the scope taken again
// waits for that user to leave.
std::size_t joinAndEnterScope(Thread& thread, Scope& scope, Nanos deadline) {
    WaitQueue& entrants = areaRegistry(thread).recordOf(scope).entrants;
    bool inTime = true;
    while (inTime && scope.inUse()) {
        inTime = waitOnScope(thread, entrants, deadline);
    }
    return enterArea(thread, scope);
}

void requireOnStack(Thread& thread, const Scope& scope) {
    if (!areasOf(thread).reaches(scope)) {
        throwInaccessibleArea(thread, scope);
    }
}

}  // namespace rtjvm
