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

/// A Ref never changes, so its bits need only be spread. Null gives 0.
std::int32_t identityHashCode(Thread& /*thread*/, Ref object) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    return static_cast<std::int32_t>((static_cast<std::uint64_t>(object) * kGoldenRatio) >> 33);
}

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
