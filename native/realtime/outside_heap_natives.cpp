// How the class library learns where it is running, and allocates elsewhere.

#include <bit>
#include <cstdio>

#include "memarea/areas.h"
#include "native/registry.h"
#include "vm/areas/entering.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

/// The token is the address of the area that was current.
std::int64_t beginIn(Thread& thread, Area& area) {
    const auto token = std::bit_cast<std::int64_t>(thread.mutator().area);
    if (&area != &currentArea(thread)) {
        setCurrentArea(thread, &area);
    }
    return token;
}

std::int64_t beginImmortal(Thread& thread) {
    return beginIn(thread, thread.vm().areas().immortal());
}

std::int64_t beginImmortalIfInScope(Thread& thread) {
    Area& current = currentArea(thread);
    return beginIn(thread, current.isScoped() ? thread.vm().areas().immortal() : current);
}

std::int64_t beginBesideThread(Thread& thread) {
    Area& current = currentArea(thread);
    if (!current.isScoped()) {
        return beginIn(thread, current);
    }
    Areas& areas = thread.vm().areas();
    if (Scope* home = areas.scopeOf(thread.object())) {
        return beginIn(thread, *home);
    }
    return beginIn(thread, thread.isNoHeap() ? areas.immortal() : areas.heap());
}

std::int64_t beginWaiter(Thread& thread) {
    Area& current = currentArea(thread);
    Areas& areas = thread.vm().areas();
    const bool useHeap =
        current.isScoped() && !thread.isNoHeap() && areas.scopeOf(thread.object()) == nullptr;
    return beginIn(thread, useHeap ? areas.heap() : current);
}

void endRedirection(Thread& thread, std::int64_t token) {
    if (Area* area = std::bit_cast<Area*>(token); area != thread.mutator().area) {
        setCurrentArea(thread, area);
    }
}

bool isConfined(Thread& thread) { return thread.isNoHeap() || currentArea(thread).isScoped(); }

bool currentAreaHoldsReferent(Thread& thread, Ref reference) {
    const Area& current = currentArea(thread);
    const std::uint32_t referent = classOf(thread, reference).referenceOffsets.front();
    return !current.isHeap() &&
           &areaOf(thread.vm(), loadField<Ref>(thread, reference, referent)) == &current;
}

bool reportIfScopeIsFull(Thread& thread, Ref thrown) {
    constexpr std::uint64_t kRoomToPrint = 4096;
    const Area& current = currentArea(thread);
    if (!current.isScoped() || current.remaining() >= kRoomToPrint) {
        return false;
    }
    std::fprintf(stderr, "Exception in thread \"%s\" %s", thread.name().c_str(),
                 describeThrowable(thread, thrown).c_str());
    return true;
}

}  // namespace

NativeClasses outsideHeapNatives() {
    static constexpr NativeMethod kImmortal[] = {
        leaf<beginImmortal>("begin"),
        leaf<beginImmortalIfInScope>("beginIfInScope"),
        leaf<beginBesideThread>("beginBesideThread"),
        leaf<beginWaiter>("beginWaiter"),
        leaf<endRedirection>("end"),
    };
    static constexpr NativeMethod kOutside[] = {
        leaf<isConfined>("isConfined"),
        leaf<currentAreaHoldsReferent>("holdsReferent"),
        bind<reportIfScopeIsFull>("reportIfFull"),
    };
    static constexpr NativeClass kClasses[] = {
        {"jdk/internal/rtjvm/ImmortalAllocation", kImmortal},
        {"jdk/internal/rtjvm/OutsideHeap", kOutside},
    };
    return kClasses;
}

}  // namespace rtjvm::native
