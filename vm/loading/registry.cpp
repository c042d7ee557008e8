#include "vm/loading/registry.h"

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/exceptions.h"
#include "vm/loading/linking.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/root.h"

namespace rtjvm {
namespace {

constexpr std::uint16_t kUninstantiableFlags = classfile::kAccFinal | classfile::kAccAbstract;
constexpr std::int32_t kApplicationLoaderIndex = 1;

std::uint32_t loaderIndexOffset(Thread& thread, Ref loaderObject) {
    return classOf(thread, loaderObject).ancestors[1]->offsetOf("vmLoader");
}

}  // namespace

ClassRegistry::ClassRegistry(Vm& vm)
    : memory(vm.memory()), library(vm.options().libraryImage), classPath(vm.options().classPath) {
    loaders.emplace_back(memory, Loader::Kind::kBoot);
    loaders.emplace_back(memory, Loader::Kind::kApplication);
    for (std::size_t i = 0; i < primitives_.size(); ++i) {
        Class& klass = newClass(classfile::primitiveName(kPrimitiveTypes[i]), loaders.front());
        klass.type = kPrimitiveTypes[i];
        klass.flags = classfile::kAccPublic | kUninstantiableFlags;
        klass.state = ClassState::kInitialized;
        linkAncestors(memory, klass);
        klass.itables = newMetadataArray<Itable>(memory, 1);
        primitives_[i] = &klass;
    }
}

Class& ClassRegistry::newClass(std::string_view name, Loader& loader) {
    Class& klass = newMetadata<Class>(memory);
    klass.classId = classIdOf(memory.base(), klass);
    klass.serial = ++classCount_;
    klass.name = name;
    klass.loader = &loader;
    klass.isLibrary = loader.kind() == Loader::Kind::kBoot;
    return klass;
}

Class& ClassRegistry::newSubclassOfObject(std::string_view name, Loader& loader) {
    Class& klass = newClass(name, loader);
    klass.flags = kUninstantiableFlags;
    klass.state = ClassState::kInitialized;
    klass.superclass = core.object;
    klass.vtable = core.object->vtable;
    klass.itables = core.object->itables;
    linkAncestors(memory, klass);
    return klass;
}

Class& ClassRegistry::primitive(char type) const {
    return *primitives_[kPrimitiveTypes.find(type)];
}

void loadCoreClasses(Thread& thread) {
    CoreClasses& core = thread.vm().classes().core;
    core.object = &libraryClass(thread, "java/lang/Object");
    core.cloneable = &libraryClass(thread, "java/lang/Cloneable");
    core.serializable = &libraryClass(thread, "java/io/Serializable");
    core.klass = &libraryClass(thread, "java/lang/Class");
    core.string = &libraryClass(thread, "java/lang/String");
    core.objectArray = &arrayClassOf(thread, *core.object);
    core.byteArray = &arrayClassOf(thread, primitiveClass(thread.vm(), 'B'));
    core.classIdOffset = core.klass->offsetOf("vmClass");
    core.stringValueOffset = core.string->offsetOf("value");
    core.stringCoderOffset = core.string->offsetOf("coder");
}

Ref keepForever(Thread& thread, Ref object) {
    if (isInHeap(thread.vm(), object) || isScoped(object)) {
        const Root kept(thread, object);
        const AllocateImmortal immortal(thread);
        storeElement(thread, newArray(thread, *thread.vm().core().objectArray, 1), 0, object);
    }
    return object;
}

Class& primitiveClass(Vm& vm, char type) { return vm.classes().primitive(type); }

Class& arrayClassOf(Thread& thread, Class& component) {
    if (component.arrayClass != nullptr) {
        return *component.arrayClass;
    }
    if (component.type == 'V' || component.dimensions == 255) {
        throwJava(thread, "java/lang/IllegalArgumentException");
    }
    ClassRegistry& registry = thread.vm().classes();
    const std::string_view name =
        copyToMetadata(registry.memory, concat({"[", component.descriptor()}));
    Class& array = registry.newSubclassOfObject(name, *component.loader);
    array.flags |= component.flags & classfile::kAccPublic;
    array.kind = component.isPrimitive() ? LayoutKind::PrimitiveArray : LayoutKind::ReferenceArray;
    array.elementBytes = bytesOfType(component.type);
    array.dimensions = component.dimensions + 1;
    array.component = &component;
    array.element = component.isArrayClass() ? component.element : &component;
    Class* const interfaces[] = {registry.core.cloneable, registry.core.serializable};
    array.interfaces = copyToMetadata<Class*>(registry.memory, interfaces);
    array.itables = newItables(registry.memory, interfaces);
    component.arrayClass = &array;
    return array;
}

const classfile::LibraryImage& libraryImage(Vm& vm) { return vm.classes().library; }
const classfile::ClassPath& classPath(Vm& vm) { return vm.classes().classPath; }

Loader& bootLoader(Vm& vm) { return vm.classes().loaders.front(); }
Loader& applicationLoader(Vm& vm) { return vm.classes().loaders[kApplicationLoaderIndex]; }

Loader& loaderOf(Thread& thread, Ref loaderObject) {
    std::deque<Loader>& loaders = thread.vm().classes().loaders;
    if (loaderObject == kNull) {
        return loaders.front();
    }
    const std::uint32_t offset = loaderIndexOffset(thread, loaderObject);
    const auto index = [&] { return loadField<std::uint32_t>(thread, loaderObject, offset); };
    if (index() == 0) {
        keepForever(thread, loaderObject);
    }
    // Another thread may have entered the loader during that allocation.
    if (index() == 0) {
        storeField(thread, loaderObject, offset, static_cast<std::int32_t>(loaders.size()));
        loaders.emplace_back(thread.vm().memory(), Loader::Kind::kUser).object = loaderObject;
    }
    return loaders[index()];
}

Ref loaderObjectOf(Thread& thread, Loader& loader) {
    if (loader.object == kNull && loader.kind() == Loader::Kind::kApplication) {
        callStatic<Ref>(thread, "jdk/internal/loader/ClassLoaders", "appClassLoader",
                        "()Ljava/lang/ClassLoader;");
    }
    return loader.object;
}

void bindApplicationLoader(Thread& thread, Ref loaderObject) {
    applicationLoader(thread.vm()).object = keepForever(thread, loaderObject);
    storeField(thread, loaderObject, loaderIndexOffset(thread, loaderObject),
               kApplicationLoaderIndex);
}

Ref mirrorOf(Thread& thread, Class& klass) {
    if (klass.mirror == kNull) [[unlikely]] {
        const CoreClasses& core = thread.vm().core();
        const AllocateImmortal immortal(thread);
        const Ref mirror = newObject(thread, *core.klass);
        storeField(thread, mirror, core.classIdOffset, klass.id());
        if (klass.mirror == kNull) {
            klass.mirror = mirror;
        }
    }
    return klass.mirror;
}

Class& classOfMirror(Thread& thread, Ref mirror) {
    const auto id = loadField<ClassId>(thread, requireNonNull(thread, mirror),
                                       thread.vm().core().classIdOffset);
    return static_cast<Class&>(layoutAt(thread.vm().base(), id));
}

}  // namespace rtjvm
