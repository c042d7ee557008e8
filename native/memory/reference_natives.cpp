// java.lang.ref. Only these functions read or clear a referent, so that the collector knows of it.

#include "native/registry.h"
#include "vm/heap/driver.h"
#include "vm/memory.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

gc::References& referencesOf(Thread& thread) { return thread.vm().memory().heap().references(); }

Ref get(Thread& thread, Ref self) {
    const Ref referent = referencesOf(thread).get(self);
    if (thread.isNoHeap()) [[unlikely]] {
        checkNoHeapLoad(thread, self, classOf(thread, self).referenceOffsets.front(), referent);
    }
    return referent;
}

bool refersTo(Thread& thread, Ref self, Ref object) {
    return referencesOf(thread).peek(self) == object;
}

void clear(Thread& thread, Ref self) { referencesOf(thread).clear(self); }

bool waitForReferenceProcessing(Thread& thread, Ref /*secrets*/) {
    return thread.vm().memory().driver().referenceThreads().awaitProgress(thread);
}

void runFinalization(Thread& thread, Ref /*secrets*/) {
    thread.vm().memory().driver().referenceThreads().awaitFinalizers(thread);
}

}  // namespace

NativeClasses referenceNatives() {
    static constexpr NativeMethod kReference[] = {
        bind<get>("get"),
        leaf<refersTo>("refersTo0"),
        leaf<clear>("clear0"),
    };
    static constexpr NativeMethod kPhantom[] = {leaf<refersTo>("refersTo0")};
    static constexpr NativeMethod kSecrets[] = {
        bind<waitForReferenceProcessing>("waitForReferenceProcessing"),
        bind<runFinalization>("runFinalization"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/ref/Reference", kReference},
        {"java/lang/ref/PhantomReference", kPhantom},
        {"java/lang/ref/RefSecrets", kSecrets},
    };
    return kClasses;
}

}  // namespace rtjvm::native
