#include "vm/areas/area_errors.h"

#include "memarea/areas.h"
#include "support/text.h"
#include "support/units.h"
#include "vm/areas/entering.h"
#include "vm/areas/slots.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/options.h"

namespace rtjvm {
namespace {

constexpr std::string_view kMemoryAccessError = "javax/realtime/MemoryAccessError";
constexpr std::string_view kWhyNoHeap =
    ": it may preempt the collector, so it must not handle heap references";

std::string scopeName(const Scope& scope) { return "scope #" + std::to_string(scope.id()); }

std::string parentName(const Scope* parent) {
    return parent != nullptr ? scopeName(*parent) : "the primordial scope";
}

/// As in source code: int[], java.lang.String.
std::string sourceNameOf(const Class& klass) {
    return klass.isArrayClass() ? sourceNameOf(*klass.component) + "[]" : klass.javaName();
}

std::string describeSlot(Vm& vm, Ref holder, std::size_t offset) {
    const Field* field = fieldAt(vm, holder, offset);
    if (const Class* owner = ownerOfStatics(vm, holder)) {
        return concat({"static field ", owner->javaName(), ".",
                       field != nullptr ? field->name : "?", " in immortal memory"});
    }
    if (field != nullptr) {
        return concat({"field ", field->name, " of ", describeObject(vm, holder)});
    }
    const std::size_t index = (offset - firstElementOffset(sizeof(Ref))) / sizeof(Ref);
    return concat({"element ", std::to_string(index), " of ", describeObject(vm, holder)});
}

std::string whyNotAssignable(const Scope* holder, const Scope& value) {
    if (holder == nullptr) {
        return concat({"the reference would dangle once ", scopeName(value),
                       " is reclaimed, so nothing in the heap or in immortal memory may refer to a "
                       "scoped object"});
    }
    const std::string_view relation =
        value.isWithin(*holder) ? " is inside " : " does not enclose ";
    return concat({scopeName(value), relation, scopeName(*holder),
                   " and may be reclaimed first; a scoped object may refer only to its own scope "
                   "and to those around it"});
}

std::string noHeapThreadName(const Thread& thread) {
    return concat({"no-heap thread \"", thread.name(), "\""});
}

}  // namespace

Ref newErrorIn(Thread& thread, Area* area, std::string_view className, std::string_view message) {
    if (area != nullptr || !thread.isNoHeap()) {
        const AllocateIn guard(thread, area);
        const Ref error = newThrowable(thread, className, message);
        if (classOf(thread, error).name == className) {
            return error;
        }
    }
    const AllocateImmortal immortal(thread);
    return newThrowable(thread, className, message);
}

void throwAreaError(Thread& thread, std::string_view className, std::string_view message) {
    Area* area = thread.isNoHeap() ? thread.mutator().area : nullptr;
    throwObject(thread, newErrorIn(thread, area, className, message));
}

std::string describeArea(Vm& vm, const Area& area) {
    if (!area.isScoped()) {
        return area.isHeap() ? "the heap" : "immortal memory";
    }
    const auto& scope = static_cast<const Scope&>(area);
    std::string kind = "orphaned scope";
    if (scope.object != kNull) {
        kind = classOf(vm, scope.object).javaName();
        kind.erase(0, kind.rfind('.') + 1);
    }
    const std::string place =
        scope.parent() != nullptr ? ", inside " + scopeName(*scope.parent()) : "";
    return concat({scopeName(scope), " (", kind, " of ", formatSize(scope.size()), place, ")"});
}

std::string describeObject(Vm& vm, Ref object) {
    const std::string type = sourceNameOf(classOf(vm, object));
    const bool vowel = std::string_view("AEIOaeio").find(type.front()) != std::string_view::npos;
    return concat({vowel ? "an " : "a ", type, " in ", describeArea(vm, areaOf(vm, object))});
}

void throwIllegalAssignment(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    Vm& vm = thread.vm();
    const Areas& areas = vm.areas();
    throwAreaError(thread, "javax/realtime/IllegalAssignmentError",
                   concat({"cannot store ", describeObject(vm, value), " into ",
                           describeSlot(vm, holder, offset), ": ",
                           whyNotAssignable(areas.scopeOf(holder), *areas.scopeOf(value))}));
}

void throwMemoryAccess(Thread& thread, HeapUse use, Ref holder, std::size_t offset, Ref value) {
    Vm& vm = thread.vm();
    const std::string_view verb = use == HeapUse::kLoad    ? " cannot load "
                                  : use == HeapUse::kStore ? " cannot store "
                                                           : " cannot overwrite ";
    const std::string_view link = use == HeapUse::kLoad    ? " from "
                                  : use == HeapUse::kStore ? " into "
                                                           : " held by ";
    throwAreaError(thread, kMemoryAccessError,
                   concat({noHeapThreadName(thread), verb, describeObject(vm, value), link,
                           describeSlot(vm, holder, offset), kWhyNoHeap}));
}

void throwHeapHolder(Thread& thread, Ref holder, std::size_t offset) {
    throwAreaError(thread, kMemoryAccessError,
                   concat({noHeapThreadName(thread), " cannot change ",
                           describeSlot(thread.vm(), holder, offset), kWhyNoHeap}));
}

void throwHeapForbidden(Thread& thread) {
    throwAreaError(
        thread, kMemoryAccessError,
        noHeapThreadName(thread) +
            " cannot use the heap: it may preempt the collector, so it must stay in scoped "
            "or immortal memory");
}

void throwAreaFull(Thread& thread, const Area& area, std::size_t bytes) {
    Vm& vm = thread.vm();
    const bool fixedByFlag = &area == &vm.areas().immortal() && vm.options().immortalSize;
    throwOutOfMemory(thread, concat({describeArea(vm, area), " is full: ", std::to_string(bytes),
                                     " bytes wanted, ", std::to_string(area.remaining()), " of ",
                                     std::to_string(area.size()), " left",
                                     fixedByFlag ? "; raise --immortal-size" : ""}));
}

void throwScopedCycle(Thread& thread, const Scope& scope, const Scope* innermost) {
    const bool again = innermost != nullptr && innermost->isWithin(scope);
    const std::string reason =
        again ? "it is already on the scope stack; use executeInArea to go back to it"
              : concat({"it is in use with ", parentName(scope.parent()),
                        " as its parent, and a scope has a single parent until it is reclaimed"});
    throwAreaError(thread, "javax/realtime/ScopedCycleException",
                   concat({"cannot enter ", describeArea(thread.vm(), scope), " from ",
                           parentName(innermost), ": ", reason}));
}

void throwNestedTooDeep(Thread& thread) {
    throwAreaError(thread, "javax/realtime/ResourceLimitError",
                   "scopes cannot be nested more than " + std::to_string(kMaxScopeDepth) + " deep");
}

void throwInaccessibleArea(Thread& thread, const Area& area) {
    throwAreaError(
        thread, "javax/realtime/InaccessibleAreaException",
        concat({describeArea(thread.vm(), area), " is not on the scope stack of thread \"",
                thread.name(), "\"; enter it first"}));
}

}  // namespace rtjvm
