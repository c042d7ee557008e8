#include "vm/areas/library_caches.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <set>
#include <string_view>

#include "memarea/areas.h"
#include "support/text.h"
#include "vm/areas/slots.h"
#include "vm/engine.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

/// Prefixes of CLASS.METHOD for the code that keeps shared caches. What it stores, itself or
/// through the collections that it calls, is the library's own data and never the application's.
constexpr std::string_view kCacheKeepers[] = {
    "java/lang/Character",
    "java/lang/Class",
    "java/lang/Module",
    "java/lang/NamedPackage",
    "java/lang/Package",
    "java/lang/invoke/MethodType",
    "java/lang/reflect/Executable",
    "java/lang/reflect/Proxy",
    "java/math/",
    "java/net/Inet",
    "java/nio/charset/Charset",
    "java/security/Provider",
    "java/text/Collator.getInstance",
    "java/text/DateFormatSymbols",
    "java/text/DecimalFormatSymbols",
    "java/text/SimpleDateFormat.initialize",
    "java/time/ZoneOffset",
    "java/time/chrono/",
    "java/time/format/DateTimeFormatterBuilder$",
    "java/time/format/DateTimeTextProvider",
    "java/time/format/DecimalStyle",
    "java/time/temporal/WeekFields",
    "java/time/zone/",
    "java/util/Currency",
    "java/util/Locale",
    "java/util/ResourceBundle",
    "java/util/TimeZone",
    "java/util/logging/Level",
    "java/util/logging/LogManager",
    "java/util/logging/Logger",
    "jdk/internal/loader/",
    "sun/nio/cs/StandardCharsets",
    "sun/reflect/",
    "sun/security/jca/",
    "sun/security/util/CryptoAlgorithmConstraints",
    "sun/text/",
    "sun/util/",
};

/// Suffixes of CLASS.FIELD. The code must not count on the identity of what it has just stored
/// there.
constexpr std::string_view kLazyFields[] = {
    ".descendingKeySet",
    ".descendingMap",
    ".descendingMapView",
    ".entrySet",
    ".entrySetView",
    ".keySet",
    ".keySetView",
    ".navigableKeySet",
    ".navigableKeySetView",
    ".subMapKeySet",
    ".values",
    ".valuesView",
    "/BigDecimal.stringCache",
    "/DataInputStream.bytearr",
    "/DataInputStream.chararr",
    "/DataOutputStream.bytearr",
    "/DigitList.data",
    "/DigitList.tempBuffer",
    "/File.filePath",
    "/PrintStream.formatter",
    "/PrintWriter.formatter",
    "/SimpleDateFormat.originalNumberPattern",
    "/URI.decodedPath",
    "/URI.decodedQuery",
    "/URI.string",
    "/UnixPath.offsets",
    "/UnixPath.stringValue",
};

/// The collections that a cache keeper calls are never deeper than this.
constexpr int kFramesToExamine = 16;

struct KeptHeapObjects {
    std::deque<Root> roots;
};

bool keepsCaches(const Method& method) {
    const std::string name = concat({method.owner->name, ".", method.name});
    return std::any_of(std::begin(kCacheKeepers), std::end(kCacheKeepers),
                       [&](std::string_view prefix) { return name.starts_with(prefix); });
}

/// Visits the scoped objects that `root` reaches, each once, until the visitor returns false.
bool walkScopedGraph(Thread& thread, Ref root, FunctionRef<bool(Ref)> visit) {
    constexpr Work kWorkPerSlot = 32;
    std::set<Ref> seen{root};
    for (std::deque<Ref> pending{root}; !pending.empty(); pending.pop_front()) {
        const Ref object = pending.front();
        if (!visit(object)) {
            return false;
        }
        forEachReferenceSlot(thread.vm(), object, [&](std::size_t offset) {
            const Ref value = loadField<Ref>(thread, object, offset);
            if (thread.vm().areas().scopeOf(value) != nullptr && seen.insert(value).second) {
                pending.push_back(value);
            }
            thread.charge(kWorkPerSlot);
        });
    }
    return true;
}

}  // namespace

bool isSharedCacheAccess(Thread& thread, Ref holder) {
    const Class* statics = ownerOfStatics(thread.vm(), holder);
    const bool libraryData =
        thread.vm().areas().isKept(holder) || (statics != nullptr && statics->isLibrary);
    bool found = false;
    int frames = 0;
    thread.callStack().walk([&](const FrameInfo& frame) {
        const Class& owner = *frame.method->owner;
        found = owner.isLibrary && (libraryData || keepsCaches(*frame.method));
        return owner.isLibrary && !found && ++frames < kFramesToExamine;
    });
    return found;
}

bool isLazyField(Thread& thread, Ref holder, std::size_t offset) {
    const Field* field = fieldAt(thread.vm(), holder, offset);
    if (field == nullptr || !field->owner->isLibrary || field->isFinal()) {
        return false;
    }
    const std::string name = concat({field->owner->name, ".", field->name});
    return std::any_of(std::begin(kLazyFields), std::end(kLazyFields),
                       [&](std::string_view suffix) { return name.ends_with(suffix); });
}

bool keepScoped(Thread& thread, Ref object) {
    Vm& vm = thread.vm();
    const auto belongsToLibrary = [&](Ref each) { return isLibraryObject(vm, each); };
    const auto keep = [&](Ref each) {
        const std::size_t bytes = bodyBytes(classOf(vm, each), bodyOf(vm, each));
        vm.areas().keep(each, footprint(objectShape(vm), bytes));
        return true;
    };
    return walkScopedGraph(thread, object, belongsToLibrary) &&
           walkScopedGraph(thread, object, keep);
}

bool keepHeap(Thread& thread, Ref object) {
    Vm& vm = thread.vm();
    if (!isLibraryObject(vm, object)) {
        return false;
    }
    vm.state<KeptHeapObjects>().roots.emplace_back(vm, object);
    vm.areas().keep(object, kGranule);
    return true;
}

}  // namespace rtjvm
