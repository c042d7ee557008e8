#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

#include "classfile/class_file.h"
#include "classfile/classpath/class_path.h"
#include "classfile/classpath/library_image.h"
#include "vm/classes.h"
#include "vm/loading/loader.h"

namespace rtjvm {

/// Everything that one VM knows of classes and loaders. The functions of vm/classes.h work on it.
class ClassRegistry {
public:
    /// A class whose supertypes some thread is loading.
    struct Pending {
        const Thread* thread;
        const Loader* loader;
        std::string_view name;
    };

    /// Opens the library and the class path that the options name.
    explicit ClassRegistry(Vm& vm);

    /// A class with its identity and nothing else.
    Class& newClass(std::string_view name, Loader& loader);

    /// A class with no members of its own, whose superclass is Object.
    Class& newSubclassOfObject(std::string_view name, Loader& loader);

    [[nodiscard]] Class& primitive(char type) const;

    Memory& memory;
    const classfile::LibraryImage library;
    const classfile::ClassPath classPath;
    CoreClasses core;
    /// The boot loader, the application loader, then the program's own. A java.lang.ClassLoader
    /// holds its position here.
    std::deque<Loader> loaders;
    std::deque<classfile::ClassFile> files;
    std::vector<Pending> pending;

private:
    static constexpr std::string_view kPrimitiveTypes = "ZBCSIFJDV";

    std::array<Class*, kPrimitiveTypes.size()> primitives_{};
    std::uint32_t classCount_ = 0;
};

/// Fills in ClassRegistry::core. It runs no Java code.
void loadCoreClasses(Thread& thread);

/// Keeps an object alive for the rest of the run. Throws IllegalAssignmentError if it is scoped.
Ref keepForever(Thread& thread, Ref object);

}  // namespace rtjvm
