// What every object can be asked.

#include "native/registry.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

Ref getClass(Thread& thread, Ref self) {
    Class& klass = classOf(thread, self);
    return klass.mirror != kNull ? klass.mirror : mirrorOf(thread, klass);
}

std::int32_t identityHashCode(Thread& /*thread*/, Ref object) { return identityHash(object); }

Ref internReceiver(Thread& thread, Ref self) { return internString(thread, self); }

}  // namespace

NativeClasses objectNatives() {
    static constexpr NativeMethod kObject[] = {
        bind<getClass>("getClass"),
        leaf<identityHashCode>("hashCode"),
    };
    static constexpr NativeMethod kString[] = {bind<internReceiver>("intern")};
    static constexpr NativeMethod kSystem[] = {leaf<identityHashCode>("identityHashCode")};
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Object", kObject},
        {"java/lang/String", kString},
        {"java/lang/System", kSystem},
    };
    return kClasses;
}

}  // namespace rtjvm::native
