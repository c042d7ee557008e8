// JVMS 5.5. The initialising thread holds the class's lock throughout, so it inherits the priority
// of any thread that needs the class meanwhile.

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "classfile/attributes.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/loading/metadata.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/resolution.h"
#include "vm/root.h"
#include "vm/scheduler.h"
#include "vm/typed_values.h"

namespace rtjvm {
namespace {

constexpr std::string_view kInitializerError = "java/lang/ExceptionInInitializerError";

/// Why initialisers failed. It is text, so that it holds on to no object of any area.
struct InitializationFailures {
    std::map<const Class*, std::string> reasons;
};

class InitializationLock {
public:
    InitializationLock(Thread& thread, Class& klass) : thread_(thread), class_(klass) {
        if (klass.initializationLock == nullptr) {
            klass.initializationLock = &newMetadata<InheritingLock>(thread.vm().memory());
        }
        klass.initializationLock->lock(thread);
    }

    InitializationLock(const InitializationLock&) = delete;
    InitializationLock& operator=(const InitializationLock&) = delete;

    ~InitializationLock() {
        class_.initializer = nullptr;
        class_.initializationLock->unlock(thread_);
    }

private:
    Thread& thread_;
    Class& class_;
};

void assignConstantFields(Thread& thread, Class& klass) {
    for (const Field& field : klass.fields) {
        thread.charge(10);
        const std::uint16_t index =
            field.isStatic() ? classfile::constantValue(*klass.file, *field.info) : 0;
        if (index != 0) {
            storeTyped(thread, klass.statics, field.offset, field.type,
                       resolveConstant(thread, klass, index));
        }
    }
}

bool declaresDefaultMethod(const Class& interface) {
    return std::any_of(interface.methods.begin(), interface.methods.end(),
                       [](const Method& one) { return !one.isStatic() && !one.isAbstract(); });
}

/// Initialises those with default methods, each after its own superinterfaces.
void initializeInterfaces(Thread& thread, const Class& klass, std::vector<Class*>& seen) {
    for (Class* interface : klass.interfaces) {
        thread.charge(20 + workForBytes(seen.size()));
        if (std::find(seen.begin(), seen.end(), interface) != seen.end()) {
            continue;
        }
        if (!klass.isLibrary && !thread.hasNativeStack()) {
            throwStackOverflow(thread);
        }
        seen.push_back(interface);
        initializeInterfaces(thread, *interface, seen);
        if (!interface->isInitialized() && declaresDefaultMethod(*interface)) {
            runInitialization(thread, *interface);
        }
    }
}

void runStaticInitializer(Thread& thread, Class& klass) {
    Method* initializer = klass.declaredMethod("<clinit>", "()V");
    if (initializer == nullptr) {
        return;
    }
    const bool useHeap = thread.vm().options().staticInit == Options::StaticInit::kHeap &&
                         !klass.isLibrary && !thread.isNoHeap();
    if (useHeap) {
        const AllocateIn heap(thread, nullptr);
        callJava(thread, *initializer);
    } else {
        const AllocateImmortal immortal(thread);
        callJava(thread, *initializer);
    }
}

[[noreturn]] void failInitialization(Thread& thread, Class& klass) {
    // The library may be first used with the stack or memory nearly full, so it gets another try.
    klass.state = klass.isLibrary ? ClassState::kLinked : ClassState::kFailed;
    const bool isError = pendingExceptionIs(thread, "java/lang/Error");
    const Root thrown(thread, thread.takeException());
    const std::string reason = concat(
        {"Exception ", summarizeThrowable(thread, thrown), " [in thread \"", thread.name(), "\"]"});
    thread.vm().state<InitializationFailures>().reasons[&klass] = reason;
    if (isError) {
        throwObject(thread, thrown);
    }
    throwJava(thread, kInitializerError, {}, thrown);
}

[[noreturn]] void throwFailedEarlier(Thread& thread, const Class& klass) {
    const std::string reason = thread.vm().state<InitializationFailures>().reasons[&klass];
    throwJava(thread, "java/lang/NoClassDefFoundError",
              concat({"Could not initialize class ", klass.javaName()}),
              newThrowable(thread, kInitializerError, reason));
}

}  // namespace

void runInitialization(Thread& thread, Class& klass) {
    if (klass.initializer == &thread) {
        return;
    }
    if (!klass.isLibrary && !thread.hasNativeStack()) {
        throwStackOverflow(thread);
    }
    const InitializationLock lock(thread, klass);
    if (klass.state == ClassState::kFailed) {
        throwFailedEarlier(thread, klass);
    }
    if (klass.isInitialized()) {
        return;
    }
    klass.state = ClassState::kInitializing;
    klass.initializer = &thread;
    try {
        assignConstantFields(thread, klass);
        if (!klass.isInterface() && klass.superclass != nullptr) {
            initialize(thread, *klass.superclass);
            std::vector<Class*> seen;
            initializeInterfaces(thread, klass, seen);
        }
        runStaticInitializer(thread, klass);
        klass.state = ClassState::kInitialized;
    } catch (const JavaException&) {
        failInitialization(thread, klass);
    }
}

}  // namespace rtjvm
