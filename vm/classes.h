#pragma once

// Finding, defining and initialising classes. Every function here may run Java code and other
// threads, and reports failure by throwing JavaException.

#include <cstdint>
#include <string_view>
#include <vector>

#include "memarea/ref.h"
#include "vm/class.h"

namespace rtjvm {

namespace classfile {
class ClassPath;
class LibraryImage;
}  // namespace classfile

class Vm;

/// The classes and field offsets that are needed too often to look up. See Vm::core.
struct CoreClasses {
    Class* object = nullptr;
    Class* klass = nullptr;
    Class* string = nullptr;
    Class* cloneable = nullptr;
    Class* serializable = nullptr;
    Class* objectArray = nullptr;
    Class* byteArray = nullptr;
    /// Of `int vmClass` in java.lang.Class, which holds the ClassId.
    std::uint32_t classIdOffset = 0;
    std::uint32_t stringValueOffset = 0;
    std::uint32_t stringCoderOffset = 0;
};

/// `type` is one of ZBCSIFJDV.
Class& primitiveClass(Vm& vm, char type);
Class& arrayClassOf(Thread& thread, Class& component);

const classfile::LibraryImage& libraryImage(Vm& vm);
const classfile::ClassPath& classPath(Vm& vm);

Loader& bootLoader(Vm& vm);
/// Reads the class path natively, so its Java object is made only if the program asks for it.
Loader& applicationLoader(Vm& vm);
/// The VM's side of a java.lang.ClassLoader; the boot loader for null.
Loader& loaderOf(Thread& thread, Ref loaderObject);
/// Null for the boot loader.
Ref loaderObjectOf(Thread& thread, Loader& loader);
/// Makes `loaderObject` the Java face of the application loader. Its constructor calls this.
void bindApplicationLoader(Thread& thread, Ref loaderObject);

/// The class that `loader` gives for a name such as java/lang/String or [I. It is linked but not
/// initialised. If there is none: NoClassDefFoundError, caused by a ClassNotFoundException.
Class& loadClass(Thread& thread, Loader& loader, std::string_view name);
/// As Class.forName: if there is none, ClassNotFoundException.
Class& classForName(Thread& thread, Loader& loader, std::string_view name);
/// For the boot and the application loader, which run no Java code: null if there is none.
Class* findBuiltInClass(Thread& thread, Loader& loader, std::string_view name);
/// Loads nothing: null unless `loader` has defined the class or been asked for it before.
Class* findLoadedClass(const Loader& loader, std::string_view name);
/// The classes that `loader` itself has defined so far.
std::vector<Class*> definedClasses(const Loader& loader);
/// A class of the library, linked but not initialised.
Class& libraryClass(Thread& thread, std::string_view name);
/// The type that a field descriptor, or V, denotes.
Class& classOfDescriptor(Thread& thread, Loader& loader, std::string_view descriptor);

/// `expectedName` may be empty. `source` is what -verbose:class shows.
Class& defineClass(Thread& thread, Loader& loader, std::vector<std::uint8_t> bytes,
                   std::string_view expectedName, std::string_view source);

/// A hidden class in the loader of `host`; with `nestmate`, also in its nest.
Class& defineHiddenClass(Thread& thread, Class& host, std::vector<std::uint8_t> bytes,
                         bool nestmate);

/// JVMS 5.5. Returns at once if this thread is already initialising the class.
void runInitialization(Thread& thread, Class& klass);

inline Class& initialize(Thread& thread, Class& klass) {
    if (!klass.isInitialized()) [[unlikely]] {
        runInitialization(thread, klass);
    }
    return klass;
}

/// The immortal java.lang.Class object.
Ref mirrorOf(Thread& thread, Class& klass);
/// Throws NullPointerException for null.
Class& classOfMirror(Thread& thread, Ref mirror);

}  // namespace rtjvm
