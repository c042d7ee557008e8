// From bytes to a linked class (JVMS 5.3.5). No lock is held: two threads may derive the same class
// side by side, and the first to record its result in the loader wins.

#include "vm/loading/definition.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <string>
#include <utility>

#include "classfile/attributes.h"
#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/access.h"
#include "vm/exceptions.h"
#include "vm/loading/linking.h"
#include "vm/loading/registry.h"
#include "vm/options.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

using classfile::ClassFile;
using classfile::Trust;

constexpr std::string_view kIncompatibleChange = "java/lang/IncompatibleClassChangeError";

template <class Contents>
const ClassFile& parseClassFile(Thread& thread, Contents&& contents, std::string_view expectedName,
                                Trust trust) {
    if (trust == Trust::kUntrusted &&
        thread.vm().memory().metadataBytes() > kMaxClassMetadataBytes) {
        throwOutOfMemory(thread, "Metaspace: rtjvm never unloads a class");
    }
    const ClassFile* file = nullptr;
    try {
        const std::string_view label = expectedName.empty() ? "<Unknown>" : expectedName;
        ClassFile parsed(std::forward<Contents>(contents), label, trust, thread);
        file = &thread.vm().classes().files.emplace_back(std::move(parsed));
    } catch (const classfile::ClassFileError& error) {
        throwClassFileError(thread, error);
    }
    if (!expectedName.empty() && file->name() != expectedName) {
        throwJava(thread, "java/lang/NoClassDefFoundError",
                  concat({expectedName, " (wrong name: ", file->name(), ")"}));
    }
    return *file;
}

[[noreturn]] void throwTooDeep(Thread& thread, std::string_view name) {
    throwJava(thread, "java/lang/LinkageError",
              concat({"the hierarchy of ", classfile::dottedName(name), " is more than ",
                      std::to_string(kMaxHierarchyDepth), " levels deep"}));
}

/// Notes, while it lasts, that a class's supertypes are being loaded, so as to catch circles.
class PendingDefinition {
public:
    PendingDefinition(Thread& thread, const Class& klass)
        : pending_(thread.vm().classes().pending), thread_(thread) {
        std::size_t nesting = 0;
        for (const ClassRegistry::Pending& other : pending_) {
            if (other.thread != &thread) {
                continue;
            }
            if (other.loader == klass.loader && other.name == klass.name) {
                throwJava(thread, "java/lang/ClassCircularityError", klass.name);
            }
            if (++nesting > kMaxHierarchyDepth) {
                throwTooDeep(thread, klass.name);
            }
        }
        pending_.push_back({&thread, klass.loader, klass.name});
    }

    PendingDefinition(const PendingDefinition&) = delete;
    PendingDefinition& operator=(const PendingDefinition&) = delete;

    ~PendingDefinition() {
        const auto newest = std::find_if(pending_.rbegin(), pending_.rend(),
                                         [&](const auto& one) { return one.thread == &thread_; });
        pending_.erase(std::next(newest).base());
    }

private:
    std::vector<ClassRegistry::Pending>& pending_;
    const Thread& thread_;
};

void loadSupertypes(Thread& thread, Class& klass) {
    // The library's hierarchies are shallow, and the errors that report an overflow are among them.
    if (!klass.isLibrary && !thread.hasNativeStack()) {
        throwStackOverflow(thread);
    }
    const PendingDefinition pending(thread, klass);
    const auto names = klass.file->interfaces();
    klass.interfaces = newMetadataArray<Class*>(thread.vm().memory(), names.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
        thread.charge(30);
        klass.interfaces[i] = &loadClass(thread, *klass.loader, names[i]);
    }
    if (!klass.file->superName().empty()) {
        klass.superclass = &loadClass(thread, *klass.loader, klass.file->superName());
    }
}

bool permitsSubclass(const Class& supertype, const Class& klass) {
    const auto permitted = classfile::permittedSubclasses(*supertype.file);
    if (!permitted) {
        return true;
    }
    return supertype.loader == klass.loader &&
           (klass.isPublic() || klass.isInSamePackageAs(supertype)) &&
           std::any_of(permitted->begin(), permitted->end(), [&](std::uint16_t index) {
               return supertype.file->pool().className(index) == klass.name;
           });
}

void checkMayInherit(Thread& thread, const Class& klass, const Class& supertype) {
    if (!permitsSubclass(supertype, klass)) {
        const std::string_view verb = !supertype.isInterface() ? " inherit from sealed class "
                                      : klass.isInterface()    ? " extend sealed interface "
                                                               : " implement sealed interface ";
        throwJava(thread, kIncompatibleChange,
                  concat({"class ", klass.javaName(), " cannot", verb, supertype.javaName()}));
    }
    if (!canAccessClass(klass, supertype)) {
        const std::string_view role = supertype.isInterface()  ? "superinterface "
                                      : supertype.isAbstract() ? "abstract superclass "
                                                               : "superclass ";
        throwJava(thread, "java/lang/IllegalAccessError",
                  concat({"class ", klass.javaName(), " cannot access its ", role,
                          supertype.javaName(), " ", describeOrigins(thread, klass, supertype)}));
    }
}

void checkSupertypes(Thread& thread, const Class& klass) {
    const Class& superclass = *klass.superclass;
    if (superclass.isInterface()) {
        throwJava(thread, kIncompatibleChange,
                  concat({"class ", klass.javaName(), " has interface ", superclass.javaName(),
                          " as super class"}));
    }
    if (superclass.isFinal()) {
        throwJava(thread, kIncompatibleChange,
                  concat({"class ", klass.javaName(), " cannot inherit from final class ",
                          superclass.javaName()}));
    }
    if (superclass.depth >= kMaxHierarchyDepth) {
        throwTooDeep(thread, klass.name);
    }
    checkMayInherit(thread, klass, superclass);
    for (const Class* interface : klass.interfaces) {
        if (!interface->isInterface()) {
            throwJava(thread, kIncompatibleChange,
                      concat({"class ", klass.javaName(), " can not implement ",
                              interface->javaName(), ", because it is not an interface"}));
        }
        checkMayInherit(thread, klass, *interface);
    }
}

Class& newClassFor(Thread& thread, Loader& loader, const ClassFile& file, std::string_view source) {
    Class& klass = thread.vm().classes().newClass(file.name(), loader);
    klass.file = &file;
    klass.flags = file.flags();
    klass.source = source;
    return klass;
}

/// No loader records a hidden class, so no name finds it. Class::javaName shows the + as a slash.
Class& hideClass(Thread& thread, Class& klass) {
    char suffix[24];
    std::snprintf(suffix, sizeof suffix, "+0x%016" PRIx32, static_cast<std::uint32_t>(klass.id()));
    klass.name = copyToMetadata(thread.vm().memory(), concat({klass.name, suffix}));
    klass.isHidden = true;
    klass.nestHost = &klass;
    return klass;
}

Class& linkClass(Thread& thread, Class& klass) {
    linkAncestors(thread.vm().memory(), klass);
    linkMembers(thread, klass);
    linkDispatch(thread, klass);
    linkFields(thread, klass);
    if (thread.vm().options().verboseClass) {
        const std::string line =
            concat({"[class,load] ", klass.javaName(), " source: ", klass.source, "\n"});
        std::fputs(line.c_str(), stderr);
    }
    return klass;
}

Class& deriveClass(Thread& thread, Class& klass) {
    loadSupertypes(thread, klass);
    if (klass.file->name() != "java/lang/Object" && klass.superclass == nullptr) {
        throwJava(thread, "java/lang/ClassFormatError",
                  concat({"Invalid superclass index 0 in class file ", klass.name}));
    }
    if (klass.superclass != nullptr && !klass.isLibrary) {
        checkSupertypes(thread, klass);
    }
    return linkClass(thread, klass);
}

void checkPackageIsAllowed(Thread& thread, const Class& klass) {
    if (!klass.isLibrary && klass.name.starts_with("java/")) {
        throwJava(
            thread, "java/lang/SecurityException",
            concat({"Prohibited package name: ", classfile::dottedName(klass.packageName())}));
    }
}

[[noreturn]] void throwDuplicate(Thread& thread, const Class& klass) {
    const std::string_view what = klass.isInterface()  ? "interface"
                                  : klass.isAbstract() ? "abstract class"
                                                       : "class";
    throwJava(thread, "java/lang/LinkageError",
              concat({"loader ", describeLoader(thread, *klass.loader), " attempted duplicate ",
                      what, " definition for ", klass.javaName(), "."}));
}

}  // namespace

Class& defineLibraryClass(Thread& thread, classfile::Bytes bytes, std::string_view name) {
    Loader& loader = bootLoader(thread.vm());
    const ClassFile& file = parseClassFile(thread, bytes, name, Trust::kTrusted);
    return loader.record(thread, deriveClass(thread, newClassFor(thread, loader, file, "library")));
}

Class& defineApplicationClass(Thread& thread, std::vector<std::uint8_t> bytes,
                              std::string_view name, std::string_view source) {
    Loader& loader = applicationLoader(thread.vm());
    const ClassFile& file = parseClassFile(thread, std::move(bytes), name, Trust::kUntrusted);
    Class& klass = newClassFor(thread, loader, file, source);
    checkPackageIsAllowed(thread, klass);
    return loader.record(thread, deriveClass(thread, klass));
}

Class& defineClass(Thread& thread, Loader& loader, std::vector<std::uint8_t> bytes,
                   std::string_view expectedName, std::string_view source) {
    const ClassFile& file =
        parseClassFile(thread, std::move(bytes), expectedName, Trust::kUntrusted);
    Class& klass = newClassFor(thread, loader, file, copyToMetadata(thread.vm().memory(), source));
    checkPackageIsAllowed(thread, klass);
    // The built-in loaders never hide a class of the library: see mayDisagree.
    if (loader.find(klass.name) != nullptr ||
        (loader.isBuiltIn() && libraryImage(thread.vm()).findClass(klass.name)) ||
        &loader.record(thread, deriveClass(thread, klass)) != &klass) {
        throwDuplicate(thread, klass);
    }
    return klass;
}

Class& defineHiddenClass(Thread& thread, Class& host, std::vector<std::uint8_t> bytes,
                         bool nestmate) {
    const ClassFile& file = parseClassFile(thread, std::move(bytes), {}, Trust::kUntrusted);
    Class& klass = hideClass(thread, newClassFor(thread, *host.loader, file, host.name));
    checkPackageIsAllowed(thread, klass);
    if (nestmate) {
        klass.nestHost = &nestHostOf(thread, host);
    }
    return deriveClass(thread, klass);
}

Class& defineGeneratedClass(Thread& thread, Class& host, std::vector<std::uint8_t> bytes,
                            std::span<Class* const> interfaces) {
    const ClassFile& file = parseClassFile(thread, std::move(bytes), {}, Trust::kTrusted);
    Class& klass = hideClass(thread, newClassFor(thread, *host.loader, file, host.name));
    klass.isGenerated = true;
    klass.superclass = thread.vm().core().object;
    klass.interfaces = copyToMetadata(thread.vm().memory(), interfaces);
    if (!interfaces.empty() && !klass.isLibrary) {
        klass.nestHost = &nestHostOf(thread, host);
        checkSupertypes(thread, klass);
    }
    return linkClass(thread, klass);
}

void throwClassFileError(Thread& thread, const classfile::ClassFileError& error) {
    throwJava(thread, error.javaClass(), error.what());
}

}  // namespace rtjvm
