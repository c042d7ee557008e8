// Finding and defining classes, and reading the library's image.

#include <optional>
#include <string>
#include <vector>

#include "classfile/classpath/library_image.h"
#include "classfile/names.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// The class file's form of a binary name, or nothing if no class can have that name.
std::optional<std::string> internalNameOf(Thread& thread, Ref binaryName) {
    const std::string dotted = toModifiedUtf8(thread, binaryName);
    std::string name = replaced(dotted, '.', '/');
    const bool valid = dotted.find('/') == std::string::npos &&
                       (name.starts_with('[') ? classfile::isValidFieldDescriptor(name)
                                              : classfile::isValidClassName(name));
    return valid ? std::optional(std::move(name)) : std::nullopt;
}

Ref forName(Thread& thread, Ref binaryName, bool initializing, Ref loader, Ref /*caller*/) {
    const auto name = internalNameOf(thread, binaryName);
    if (!name) {
        throwObject(thread, construct(thread, "java/lang/ClassNotFoundException",
                                      "(Ljava/lang/String;)V", binaryName));
    }
    Class& klass = classForName(thread, loaderOf(thread, loader), *name);
    return mirrorOf(thread, initializing ? initialize(thread, klass) : klass);
}

Ref findBuiltIn(Thread& thread, bool onClassPath, Ref binaryName) {
    const auto name = internalNameOf(thread, binaryName);
    if (!name || name->starts_with('[')) {
        return kNull;
    }
    Loader& loader = onClassPath ? applicationLoader(thread.vm()) : bootLoader(thread.vm());
    return mirrorOrNull(thread, findBuiltInClass(thread, loader, *name));
}

Ref findBootstrapClass(Thread& thread, Ref binaryName) {
    return binaryName == kNull ? kNull : findBuiltIn(thread, false, binaryName);
}

Ref findLoaded(Thread& thread, Ref self, Ref binaryName) {
    const auto name = binaryName == kNull ? std::nullopt : internalNameOf(thread, binaryName);
    return name ? mirrorOrNull(thread, findLoadedClass(loaderOf(thread, self), *name)) : kNull;
}

Ref defineNamed(Thread& thread, Ref loader, Ref binaryName, Ref bytes, std::int32_t offset,
                std::int32_t length, Ref source) {
    const std::string name =
        binaryName == kNull ? "" : replaced(toModifiedUtf8(thread, binaryName), '.', '/');
    const std::string origin = source == kNull ? "defineClass" : toUtf8(thread, source);
    Loader& definer = loaderOf(thread, loader);
    return mirrorOf(thread, defineClass(thread, definer, copyOfBytes(thread, bytes, offset, length),
                                        name, origin));
}

Ref defineHidden(Thread& thread, Ref host, Ref bytes, std::int32_t offset, std::int32_t length,
                 bool nestmate) {
    return mirrorOf(thread,
                    defineHiddenClass(thread, classOfMirror(thread, host),
                                      copyOfBytes(thread, bytes, offset, length), nestmate));
}

Ref classesOf(Thread& thread, Ref loader) {
    return newClassArray(thread, definedClasses(loaderOf(thread, loader)));
}

Ref classPathText(Thread& thread) {
    std::string text;
    for (const std::string& entry : thread.vm().options().classPath) {
        text += entry + ':';
    }
    return newString(thread, std::string_view(text).substr(0, text.size() - 1));
}

std::int32_t sizeInImage(Thread& thread, Ref name) {
    const auto contents = libraryImage(thread.vm()).find(toUtf8(thread, name));
    return contents ? static_cast<std::int32_t>(contents->size()) : -1;
}

Ref readFromImage(Thread& thread, Ref name) {
    const auto contents = libraryImage(thread.vm()).find(toUtf8(thread, name));
    return contents ? newByteArray(thread, *contents) : kNull;
}

Ref moduleOfPackage(Thread& thread, Ref name) {
    return internString(thread, libraryImage(thread.vm()).moduleOf(toUtf8(thread, name)));
}

Ref namesInImage(Thread& thread) {
    const auto list = libraryImage(thread.vm())
                          .find(classfile::LibraryImage::kListOfNames)
                          .value_or(classfile::LibraryImage::Bytes{});
    std::string_view rest(reinterpret_cast<const char*>(list.data()), list.size());
    std::size_t count = 0;
    for (const char character : rest) {
        count += character == '\n' ? 1 : 0;
        thread.charge(1);
    }
    return newArrayOf(thread, "java/lang/String", count, [&](std::size_t /*index*/) {
        const std::string_view name = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(name.size() + 1);
        return newString(thread, name);
    });
}

}  // namespace

NativeClasses classLoaderNatives() {
    static constexpr NativeMethod kClass[] = {bind<forName>("forName0")};
    static constexpr NativeMethod kClassLoader[] = {
        bind<findBootstrapClass>("findBootstrapClass"),
        bind<findLoaded>("findLoadedClass0"),
        bind<defineNamed>("define"),
        bind<defineHidden>("defineHidden"),
    };
    static constexpr NativeMethod kClassLoaders[] = {
        bind<findBuiltIn>("findBuiltIn"),
        bind<bindApplicationLoader>("bindApplicationLoader"),
        bind<classesOf>("classesOf"),
    };
    static constexpr NativeMethod kClassPathEntry[] = {bind<classPathText>("classPath")};
    static constexpr NativeMethod kImage[] = {
        bind<sizeInImage>("size"),
        bind<readFromImage>("read"),
        bind<moduleOfPackage>("moduleOf"),
        bind<namesInImage>("names"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Class", kClass},
        {"java/lang/ClassLoader", kClassLoader},
        {"jdk/internal/loader/ClassLoaders", kClassLoaders},
        {"jdk/internal/loader/ClassPathEntry", kClassPathEntry},
        {"jdk/internal/rtjvm/LibraryImage", kImage},
    };
    return kClasses;
}

}  // namespace rtjvm::native
