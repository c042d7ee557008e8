// From a name to a class (JVMS 5.3.1 to 5.3.3).

#include <optional>
#include <stdexcept>
#include <utility>

#include "classfile/descriptor.h"
#include "classfile/names.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/loading/definition.h"
#include "vm/loading/registry.h"
#include "vm/monitors.h"
#include "vm/objects.h"
#include "vm/root.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

constexpr std::string_view kClassNotFound = "java/lang/ClassNotFoundException";
constexpr std::string_view kNoClassDefFound = "java/lang/NoClassDefFoundError";

Class* findInLibrary(Thread& thread, std::string_view name) {
    if (Class* known = bootLoader(thread.vm()).find(name)) {
        return known;
    }
    const auto bytes = libraryImage(thread.vm()).findClass(name);
    return bytes ? &defineLibraryClass(thread, *bytes, name) : nullptr;
}

Class* findOnClassPath(Thread& thread, std::string_view name) {
    std::optional<classfile::ClassPath::Found> found;
    try {
        if (classfile::isValidClassName(name)) {
            found = classPath(thread.vm()).readClass(name, thread);
        }
    } catch (const classfile::ClassPathError& error) {
        throwJava(thread, kNoClassDefFound, concat({name, " (", error.what(), ")"}));
    }
    return found ? &defineApplicationClass(thread, std::move(found->bytes), name,
                                           found->entry->path())
                 : nullptr;
}

/// Holds the monitor of a loader that has not declared itself able to load in parallel.
class LoaderMonitor {
public:
    LoaderMonitor(Thread& thread, Ref loader) : thread_(thread) {
        const std::uint32_t offset =
            classOf(thread, loader).ancestors[1]->offsetOf("parallelLockMap");
        if (loadField<Ref>(thread, loader, offset) == kNull) {
            monitorEnter(thread, loader);
            held_ = loader;
        }
    }

    /// Not a destructor, because leaving a monitor may switch threads.
    void leave() {
        if (held_ != kNull) {
            monitorExit(thread_, std::exchange(held_, kNull));
        }
    }

private:
    Thread& thread_;
    Ref held_ = kNull;
};

Class* askUserLoader(Thread& thread, Loader& loader, std::string_view name) {
    // The loader's own tables are not in whatever area happens to be current.
    const AllocateIn area(thread, thread.isNoHeap() ? thread.mutator().area : nullptr);
    LoaderMonitor monitor(thread, loader.object);
    Class* klass = loader.find(name);
    try {
        if (klass == nullptr) {
            const Ref mirror = callVirtual<Ref>(thread, loader.object, "loadClass",
                                                "(Ljava/lang/String;)Ljava/lang/Class;",
                                                newString(thread, classfile::dottedName(name)));
            klass = mirror != kNull ? &classOfMirror(thread, mirror) : nullptr;
        }
    } catch (const JavaException&) {
        monitor.leave();
        throw;
    }
    monitor.leave();
    const bool isRight =
        klass != nullptr && klass->name == name && !klass->isPrimitive() && !klass->isHidden;
    return isRight ? &loader.record(thread, *klass) : nullptr;
}

Class* findAnyClass(Thread& thread, Loader& loader, std::string_view name);

Class* findArrayClass(Thread& thread, Loader& loader, std::string_view name) {
    if (!classfile::isValidFieldDescriptor(name)) {
        return nullptr;
    }
    const std::size_t dimensions = name.find_first_not_of('[');
    const std::string_view element = name.substr(dimensions);
    Class* klass = element[0] == 'L' ? findAnyClass(thread, loader, classfile::classNameOf(element))
                                     : &primitiveClass(thread.vm(), element[0]);
    for (std::size_t i = 0; i < dimensions && klass != nullptr; ++i) {
        klass = &arrayClassOf(thread, *klass);
    }
    return klass;
}

/// Null if there is no such class, unless a user's loader says so by throwing.
Class* findAnyClass(Thread& thread, Loader& loader, std::string_view name) {
    if (name.starts_with('[')) {
        return findArrayClass(thread, loader, name);
    }
    if (Class* known = loader.find(name)) {
        return known;
    }
    if (loader.kind() == Loader::Kind::kUser) {
        return askUserLoader(thread, loader, name);
    }
    if (Class* inLibrary = findInLibrary(thread, name)) {
        return &loader.record(thread, *inLibrary);
    }
    return loader.kind() == Loader::Kind::kApplication ? findOnClassPath(thread, name) : nullptr;
}

std::string nameOfMissing(std::string_view name) {
    const bool isArray = name.starts_with('[') && classfile::isValidFieldDescriptor(name);
    return classfile::dottedName(
        isArray ? classfile::classNameOf(name.substr(name.find_first_not_of('['))) : name);
}

}  // namespace

Class& classForName(Thread& thread, Loader& loader, std::string_view name) {
    Class* klass = findAnyClass(thread, loader, name);
    if (klass == nullptr) {
        throwJava(thread, kClassNotFound, nameOfMissing(name));
    }
    return *klass;
}

Class& loadClass(Thread& thread, Loader& loader, std::string_view name) {
    try {
        return classForName(thread, loader, name);
    } catch (const JavaException&) {
        if (!pendingExceptionIs(thread, kClassNotFound)) {
            throw;
        }
    }
    throwJava(thread, kNoClassDefFound, name, thread.takeException());
}

Class* findBuiltInClass(Thread& thread, Loader& loader, std::string_view name) {
    return findAnyClass(thread, loader, name);
}

Class* findLoadedClass(const Loader& loader, std::string_view name) { return loader.find(name); }

std::vector<Class*> definedClasses(const Loader& loader) {
    return {loader.defined().begin(), loader.defined().end()};
}

Class& libraryClass(Thread& thread, std::string_view name) {
    Class* klass = findAnyClass(thread, bootLoader(thread.vm()), name);
    if (klass == nullptr) {
        throw std::logic_error(concat({"the class library lacks ", name}));
    }
    return *klass;
}

Class& classOfDescriptor(Thread& thread, Loader& loader, std::string_view descriptor) {
    return descriptor.size() == 1 ? primitiveClass(thread.vm(), descriptor[0])
                                  : loadClass(thread, loader, classfile::classNameOf(descriptor));
}

}  // namespace rtjvm
