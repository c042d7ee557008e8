// javax.realtime.Areas: making, entering and asking about memory areas.

#include <algorithm>
#include <deque>

#include "native/realtime/area_lookup.h"
#include "native/registry.h"
#include "support/text.h"
#include "vm/access.h"
#include "vm/areas/area_errors.h"
#include "vm/areas/boundary.h"
#include "vm/areas/entering.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

bool isStrict(Thread& thread) { return thread.vm().options().rtsjStrict; }

bool isNoHeapThread(Thread& thread) { return thread.isNoHeap(); }

// Making areas.

/// An immortal physical area lasts for good, so its Java object must too.
struct MappedImmortalObjects {
    std::deque<Root> roots;
};

AreaId createScope(Thread& thread, Ref object, std::int64_t bytes, bool mapped) {
    Areas& areas = thread.vm().areas();
    Scope* scope =
        areas.createScope({static_cast<std::uint64_t>(bytes), areas.scopeOf(object), mapped});
    if (scope == nullptr) {
        return kNoArea;
    }
    scope->object = object;
    // Made now, so that the first entry costs what any other does.
    areaRegistry(thread).recordOf(*scope);
    return scope->id();
}

void refuseScope(Thread& thread, std::int64_t bytes) {
    const Areas& areas = thread.vm().areas();
    if (areas.scopeCount() == kMaxScopes) {
        throwOutOfMemory(thread,
                         "no more than " + std::to_string(kMaxScopes) + " scopes can exist");
    }
    throwOutOfMemory(
        thread, concat({"no room for a scope of ", formatSize(static_cast<std::uint64_t>(bytes)),
                        ": other scopes have ", formatSize(areas.scopedBytes()), " of the ",
                        formatSize(areas.scopedLimit()), " for backing stores",
                        thread.vm().options().scopedSize ? "; raise --scoped-size" : ""}));
}

AreaId createMappedImmortal(Thread& thread, Ref object, std::int64_t bytes) {
    Area* area = thread.vm().areas().createMappedImmortal(static_cast<std::uint64_t>(bytes));
    if (area == nullptr) {
        throwOutOfMemory(thread, "no room for an immortal physical area of " +
                                     formatSize(static_cast<std::uint64_t>(bytes)));
    }
    area->object = object;
    thread.vm().state<MappedImmortalObjects>().roots.emplace_back(thread, object);
    return areaRegistry(thread).addImmortal(*area);
}

bool destroyScope(Thread& thread, AreaId id) {
    Scope& scope = scopeWithId(thread, id);
    if (scope.inUse()) {
        return false;
    }
    thread.vm().areas().destroyScope(scope, thread);
    return true;
}

std::int64_t allScopesBytes(Thread& thread) {
    return static_cast<std::int64_t>(thread.vm().areas().scopedBytes());
}

// Entering and leaving.

std::int32_t enter(Thread& thread, AreaId id, bool joinFirst, Nanos deadline) {
    return static_cast<std::int32_t>(
        joinFirst ? joinAndEnterScope(thread, scopeWithId(thread, id), deadline)
                  : enterArea(thread, areaWithId(thread, id)));
}

std::int32_t switchTo(Thread& thread, AreaId id) {
    return static_cast<std::int32_t>(switchToArea(thread, areaWithId(thread, id)));
}

void leave(Thread& thread, std::int32_t mark) {
    leaveAreas(thread, static_cast<std::size_t>(mark));
}

void join(Thread& thread, AreaId id, Nanos deadline) {
    joinScope(thread, scopeWithId(thread, id), deadline);
}

void throwAcross(Thread& thread, Ref thrown, std::int32_t mark) {
    throwObject(thread, throwableAcrossBoundary(thread, thrown, static_cast<std::size_t>(mark)));
}

// Questions.

AreaId idOfAreaOf(Thread& thread, Ref object) {
    return areaRegistry(thread).idOf(areaOf(thread.vm(), object));
}

AreaId currentAreaId(Thread& thread) { return areaRegistry(thread).idOf(currentArea(thread)); }

Ref objectOfArea(Thread& thread, AreaId id) {
    const Ref object = areaWithId(thread, id).object;
    if (thread.isNoHeap() && isInHeap(thread.vm(), object)) {
        throwAreaError(
            thread, "javax/realtime/MemoryAccessError",
            concat({"a no-heap thread cannot be given ", describeObject(thread.vm(), object),
                    "; create the area in immortal memory or in a scope"}));
    }
    shade(thread, object);
    return object;
}

bool mayRefer(Thread& thread, Ref holder, Ref value) {
    return thread.vm().areas().mayStore(holder, value);
}

bool isWithinScope(Thread& thread, Ref object, AreaId id) {
    const Scope* inner = thread.vm().areas().scopeOf(object);
    const Scope& outer = scopeWithId(thread, id);
    return inner != nullptr && outer.inUse() && inner->isWithin(outer);
}

Ref describe(Thread& thread, Ref object) {
    return newString(thread, describeObject(thread.vm(), object));
}

std::int64_t sizeOfArea(Thread& thread, AreaId id) {
    return static_cast<std::int64_t>(areaWithId(thread, id).size());
}

std::int64_t consumedInArea(Thread& thread, AreaId id) {
    const Area& area = areaWithId(thread, id);
    const std::uint64_t kept = id == kImmortalAreaId ? thread.vm().areas().keptBytes() : 0;
    return static_cast<std::int64_t>(std::min(area.consumed() + kept, area.size()));
}

std::int32_t referenceCount(Thread& thread, AreaId id) {
    const Scope& scope = scopeWithId(thread, id);
    return static_cast<std::int32_t>(scope.tasks() + scope.childrenInUse());
}

std::int32_t taskCount(Thread& thread, AreaId id) {
    const Scope& scope = scopeWithId(thread, id);
    return static_cast<std::int32_t>(scope.tasks()) -
           areaRegistry(thread).recordOf(scope).bystanders;
}

std::int32_t childrenCount(Thread& thread, AreaId id) {
    return static_cast<std::int32_t>(scopeWithId(thread, id).children());
}

// Portals.

Ref portalOf(Thread& thread, AreaId id) {
    const Scope& scope = scopeWithId(thread, id);
    const Scope* current = asScope(&currentArea(thread));
    if (current == nullptr || !scope.inUse() || !current->isWithin(scope)) {
        throwAreaError(thread, "javax/realtime/IllegalAssignmentError",
                       concat({"cannot get the portal of ", describeArea(thread.vm(), scope),
                               " from ", describeArea(thread.vm(), currentArea(thread)),
                               ", where no object could refer to it; enter the scope first"}));
    }
    return scope.portal;
}

void setPortal(Thread& thread, AreaId id, Ref object) {
    Scope& scope = scopeWithId(thread, id);
    if (!scope.used().contains(offsetOf(object))) {
        throwAreaError(thread, "javax/realtime/IllegalAssignmentError",
                       concat({"cannot make ", describeObject(thread.vm(), object),
                               " the portal of ", describeArea(thread.vm(), scope),
                               ": a portal must be allocated in its own scope"}));
    }
    requireOnStack(thread, scope);
    scope.portal = object;
}

// Objects.

std::int64_t instanceSize(Thread& thread, Ref mirror) {
    const Class& klass = classOfMirror(thread, mirror);
    const std::size_t body =
        klass.isArrayClass() ? arrayBytes(klass.elementBytes, 0) : klass.instanceBytes;
    return static_cast<std::int64_t>(footprint(objectShape(thread.vm()), body));
}

std::int64_t arraySize(Thread& thread, Ref element, std::int32_t length) {
    const Class& klass = arrayClassOf(thread, classOfMirror(thread, element));
    return static_cast<std::int64_t>(
        footprint(objectShape(thread.vm()),
                  arrayBytes(klass.elementBytes, static_cast<std::size_t>(length))));
}

/// Unlike reflection, this leaves nothing but the instance in the current area.
Ref instantiate(Thread& thread, Ref mirror, Ref callerMirror) {
    Class& klass = classOfMirror(thread, mirror);
    const bool concrete = !klass.isAbstract() && !klass.isArrayClass() && !klass.isPrimitive();
    Method* constructor = concrete ? klass.declaredMethod("<init>", "()V") : nullptr;
    if (constructor == nullptr) {
        throwJava(thread, "java/lang/InstantiationException", klass.javaName());
    }
    Class& caller = classOfMirror(thread, callerMirror);
    if (!canAccessClass(caller, klass) || !canAccessMember(thread, caller, klass, *constructor)) {
        throwJava(thread, "java/lang/IllegalAccessException",
                  concat({"class ", caller.javaName(), " cannot access the constructor of ",
                          klass.javaName()}));
    }
    const Root object(thread, newObject(thread, initialize(thread, klass)));
    callJava(thread, *constructor, object.get());
    return object;
}

}  // namespace

NativeClasses areaNatives() {
    static constexpr NativeMethod kAreas[] = {
        leaf<isStrict>("isStrict"),
        leaf<isNoHeapThread>("isNoHeapThread"),
        bind<createScope>("createScope"),
        bind<refuseScope>("refuseScope"),
        bind<createMappedImmortal>("createMappedImmortal"),
        bind<destroyScope>("destroyScope"),
        leaf<allScopesBytes>("allScopesBytes"),
        bind<enter>("enter"),
        bind<switchTo>("switchTo"),
        bind<leave>("leave"),
        bind<join>("join"),
        bind<throwAcross>("throwAcross"),
        leaf<idOfAreaOf>("idOf"),
        leaf<currentAreaId>("currentId"),
        bind<objectOfArea>("objectOf"),
        leaf<mayRefer>("mayRefer"),
        bind<isWithinScope>("isWithin"),
        bind<describe>("describe"),
        bind<sizeOfArea>("size"),
        bind<consumedInArea>("consumed"),
        bind<referenceCount>("referenceCount"),
        bind<taskCount>("taskCount"),
        bind<childrenCount>("childrenCount"),
        bind<portalOf>("portal"),
        bind<setPortal>("setPortal"),
        bind<instanceSize>("instanceSize"),
        bind<arraySize>("arraySize"),
        bind<instantiate>("instantiate"),
    };
    static constexpr NativeClass kClasses[] = {{"javax/realtime/Areas", kAreas}};
    return kClasses;
}

}  // namespace rtjvm::native
