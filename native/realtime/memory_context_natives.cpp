// javax.realtime.MemoryContext: the scope stack that a schedulable object inherits.

#include <algorithm>
#include <vector>

#include "native/realtime/area_lookup.h"
#include "native/registry.h"
#include "vm/areas/entering.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// Outermost first. The new object lives in the current area, so every scope here outlasts it.
std::vector<AreaId> inheritableStack(Thread& thread) {
    const AreaRegistry& registry = areaRegistry(thread);
    const ScopeStack& stack = areasOf(thread);
    Area& current = currentArea(thread);
    std::vector<AreaId> ids;
    if (!current.isScoped()) {
        return {registry.idOf(current)};
    }
    if (thread.vm().areas().parentRule() == ParentRule::kEntry && stack.top().area == &current) {
        stack.forEachInView([&](const Area& area) { ids.push_back(registry.idOf(area)); });
    } else {
        for (const Scope* scope = asScope(&current); scope != nullptr; scope = scope->parent()) {
            ids.push_back(scope->id());
        }
        ids.push_back(thread.isNoHeap() ? kImmortalAreaId : kHeapAreaId);
    }
    std::reverse(ids.begin(), ids.end());
    return ids;
}

Ref captureStack(Thread& thread) {
    const std::vector<AreaId> ids = inheritableStack(thread);
    const Class& intArray = arrayClassOf(thread, primitiveClass(thread.vm(), 'I'));
    const Root array(thread, newArray(thread, intArray, static_cast<std::int32_t>(ids.size())));
    writeElements(thread, array, 0, std::span(ids));
    return array;
}

void retainUse(Thread& thread, AreaId id, AreaId innermost) {
    retainScope(thread, scopeWithId(thread, id),
                innermost != kNoArea ? &scopeWithId(thread, innermost) : nullptr);
}

void releaseUse(Thread& thread, AreaId id) { releaseScope(thread, scopeWithId(thread, id)); }

void countBystander(Thread& thread, AreaId id, AreaId next, std::int32_t change) {
    const Scope& scope = scopeWithId(thread, id);
    if (scopeWithId(thread, next).isWithin(scope)) {
        areaRegistry(thread).recordOf(scope).bystanders += change;
    }
}

void beginStack(Thread& thread, Ref context, AreaId bottom, AreaId initial, std::int32_t index) {
    if (thread.scopes != nullptr) {
        leaveAreas(thread, 1);
    }
    Area& area = areaWithId(thread, bottom);
    ThreadAreas& areas = areaRegistry(thread).attach(thread, area);
    areas.context = context;
    areas.initial = &areaWithId(thread, initial);
    areas.initialIndex = static_cast<std::size_t>(index);
    const bool immortalInstead = area.isHeap() && thread.isNoHeap();
    setCurrentArea(thread, immortalInstead ? &thread.vm().areas().immortal() : &area);
}

std::int32_t pushRetained(Thread& thread, AreaId id) {
    const auto mark = static_cast<std::int32_t>(areasOf(thread).height());
    pushRetainedArea(thread, areaWithId(thread, id));
    return mark;
}

std::int32_t runningThreadId(Thread& thread) { return thread.id(); }

/// The id may by now be another thread's, or nobody's.
void setMetered(Thread& thread, Ref context, std::int32_t threadId, bool metered) {
    Thread* target = thread.scheduler().threadWithId(static_cast<std::size_t>(threadId));
    if (target != nullptr && target->scopes != nullptr && areasOf(*target).context == context) {
        target->mutator().metered = metered;
        if (target == &thread) {
            setCurrentArea(thread, thread.mutator().area);
        }
    }
}

std::int32_t scopeStackDepth(Thread& thread) {
    return static_cast<std::int32_t>(areasOf(thread).top().depth);
}

AreaId areaIdAt(Thread& thread, std::int32_t index) {
    const ScopeStack& stack = areasOf(thread);
    const Area* area = index >= 0 ? stack.areaAt(static_cast<std::size_t>(index)) : nullptr;
    return area != nullptr ? areaRegistry(thread).idOf(*area) : kNoArea;
}

std::int32_t indexOfInitialArea(Thread& thread) {
    const ThreadAreas& areas = areasOf(thread);
    const bool inView = areas.areaAt(areas.initialIndex) == areas.initial;
    return inView ? static_cast<std::int32_t>(areas.initialIndex) : -1;
}

}  // namespace

NativeClasses memoryContextNatives() {
    static constexpr NativeMethod kContext[] = {
        bind<captureStack>("captureStack"),
        bind<retainUse>("retain"),
        bind<releaseUse>("release"),
        bind<countBystander>("countBystander"),
        bind<beginStack>("beginStack"),
        bind<pushRetained>("pushRetained"),
        leaf<runningThreadId>("runningThreadId"),
        bind<setMetered>("setMetered"),
        leaf<scopeStackDepth>("stackDepth"),
        leaf<areaIdAt>("idAt"),
        leaf<indexOfInitialArea>("indexOfInitialArea"),
    };
    static constexpr NativeClass kClasses[] = {{"javax/realtime/MemoryContext", kContext}};
    return kClasses;
}

}  // namespace rtjvm::native
