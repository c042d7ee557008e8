#include "vm/areas/boundary.h"

#include <algorithm>
#include <iterator>

#include "support/text.h"
#include "vm/areas/area_errors.h"
#include "vm/areas/area_registry.h"
#include "vm/areas/copy_out.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

/// The program has no say in where these are allocated, so it may catch them outside the scope.
constexpr std::string_view kThrownByVm[] = {
    "java/lang/OutOfMemoryError",
    "java/lang/StackOverflowError",
    "javax/realtime/IllegalAssignmentError",
    "javax/realtime/InaccessibleAreaException",
    "javax/realtime/MemoryAccessError",
    "javax/realtime/ResourceLimitError",
    "javax/realtime/ScopedCycleException",
    "javax/realtime/ThrowBoundaryError",
};

bool isThrownByVm(const Class& klass) {
    return std::find(std::begin(kThrownByVm), std::end(kThrownByVm), klass.name) !=
           std::end(kThrownByVm);
}

/// Its own toString and the place that it came from. The scope may have no room for the first.
std::string summaryOf(Thread& thread, Ref thrown) {
    constexpr std::string_view kFrameStart = "\n\tat ";
    const std::string trace = describeThrowable(thread, thrown);
    const std::size_t frame = std::min(trace.find(kFrameStart), trace.size());
    std::string summary(trim(std::string_view(trace).substr(0, frame)));
    try {
        const Root text(thread,
                        callVirtual<Ref>(thread, thrown, "toString", "()Ljava/lang/String;"));
        summary = toUtf8(thread, text);
    } catch (const JavaException&) {
        thread.takeException();
    }
    if (frame < trace.size()) {
        const std::size_t start = frame + kFrameStart.size();
        summary += ", thrown at " + trace.substr(start, trace.find('\n', start) - start);
    }
    return summary;
}

/// Null if there is none, or the throwable cannot be copied.
Ref copyIfRoom(Thread& thread, Ref thrown, Area& target) {
    try {
        return copyOut(thread, thrown, target,
                       [&](Ref part) { return thread.vm().areas().scopeOf(part) != nullptr; });
    } catch (const JavaException&) {
        thread.takeException();
        return kNull;
    }
}

}  // namespace

Ref throwableAcrossBoundary(Thread& thread, Ref thrown, std::size_t mark) {
    Areas& areas = thread.vm().areas();
    const ScopeStack& stack = areasOf(thread);
    const Scope* scope = areas.scopeOf(thrown);
    if (scope == nullptr || stack.keepsInUse(*scope, mark)) {
        return thrown;
    }
    Area* callers = stack.entryAt(mark).resume;
    if (isThrownByVm(classOf(thread, thrown))) {
        for (Area* target : {callers != nullptr ? callers : &areas.heap(), &areas.immortal()}) {
            if (const Ref copy = copyIfRoom(thread, thrown, *target); copy != kNull) {
                return copy;
            }
        }
    }
    const std::string message =
        concat({summaryOf(thread, thrown), ", cannot leave ", describeArea(thread.vm(), *scope),
                ", where it was allocated"});
    return newErrorIn(thread, callers, "javax/realtime/ThrowBoundaryError", message);
}

}  // namespace rtjvm
