// The objects of java.lang.reflect, made from class files. Annotations and generic signatures go
// to Java unparsed.

#include <optional>
#include <vector>

#include "classfile/attributes.h"
#include "classfile/descriptor.h"
#include "classfile/names.h"
#include "native/java_values.h"
#include "native/reflect/members.h"
#include "native/registry.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

using classfile::Attributes;

constexpr std::string_view kAnnotations = "RuntimeVisibleAnnotations";
constexpr std::string_view kParameterAnnotations = "RuntimeVisibleParameterAnnotations";
constexpr std::string_view kTypeAnnotations = "RuntimeVisibleTypeAnnotations";

Ref attributeBytes(Thread& thread, const Class& owner, Attributes table, std::string_view name) {
    const auto contents = owner.file->find(table, name);
    return contents ? newByteArray(thread, *contents) : kNull;
}

bool isRecordClass(const Class& klass) {
    return klass.file != nullptr && klass.isFinal() && klass.superclass != nullptr &&
           klass.superclass->name == "java/lang/Record" &&
           klass.file->find(klass.file->attributes(), "Record");
}

/// Describes the members of one class, and keeps the parts of each alive until the next member.
class MemberReflector {
public:
    MemberReflector(Thread& thread, Class& owner)
        : thread_(thread), owner_(owner), mirror_(mirrorOf(thread, owner)) {}

    Ref reflect(const Field& field) {
        const bool trusted =
            field.isFinal() && (field.isStatic() || owner_.isHidden || isRecordClass(owner_));
        const Attributes table = field.info->attributes;
        return construct(
            thread_, "java/lang/reflect/Field",
            "(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/Class;IZILjava/lang/String;[B)V",
            mirror_, internString(thread_, field.name), type(field.descriptor), modifiers(field),
            trusted, slot(field, owner_.fields), signature(table), bytes(table, kAnnotations));
    }

    Ref reflect(const Method& method) {
        const Attributes table = method.info->attributes;
        if (method.isConstructor()) {
            return construct(
                thread_, "java/lang/reflect/Constructor",
                "(Ljava/lang/Class;[Ljava/lang/Class;[Ljava/lang/Class;IILjava/lang/String;[B[B)V",
                mirror_, parameterTypes(method), exceptionTypes(method), modifiers(method),
                slot(method, owner_.methods), signature(table), bytes(table, kAnnotations),
                bytes(table, kParameterAnnotations));
        }
        return construct(thread_, "java/lang/reflect/Method",
                         "(Ljava/lang/Class;Ljava/lang/String;[Ljava/lang/Class;Ljava/lang/Class;"
                         "[Ljava/lang/Class;IILjava/lang/String;[B[B[B)V",
                         mirror_, internString(thread_, method.name), parameterTypes(method),
                         type(classfile::returnType(method.descriptor)), exceptionTypes(method),
                         modifiers(method), slot(method, owner_.methods), signature(table),
                         bytes(table, kAnnotations), bytes(table, kParameterAnnotations),
                         bytes(table, "AnnotationDefault"));
    }

    Ref reflect(const classfile::RecordComponent& component) {
        const Class& klass =
            initialize(thread_, libraryClass(thread_, "java/lang/reflect/RecordComponent"));
        const Ref object = keep(newObject(thread_, klass));
        const auto set = [&](std::string_view field, Ref value) {
            storeReference(thread_, object, klass.offsetOf(field), value);
        };
        const Method* accessor =
            owner_.declaredMethod(component.name, "()" + std::string(component.descriptor));
        set("clazz", mirror_);
        set("name", internString(thread_, component.name));
        set("type", type(component.descriptor));
        set("accessor", accessor == nullptr ? kNull : reflect(*accessor));
        set("signature", signature(component.attributes));
        set("annotations", bytes(component.attributes, kAnnotations));
        set("typeAnnotations", bytes(component.attributes, kTypeAnnotations));
        return object;
    }

    /// An array of `className`, for the members that `wanted` accepts.
    template <class Members, class Predicate>
    Ref reflectAll(std::string_view className, const Members& members, Predicate wanted) {
        std::vector<const typename Members::value_type*> chosen;
        for (const auto& member : members) {
            if (wanted(member)) {
                chosen.push_back(&member);
            }
        }
        return newArrayOf(thread_, className, chosen.size(), [&](std::size_t index) {
            made_.clear();
            return reflect(*chosen[index]);
        });
    }

private:
    static std::int32_t modifiers(const Member& member) { return member.flags; }

    template <class T>
    static std::int32_t slot(const T& member, std::span<T> all) {
        return static_cast<std::int32_t>(&member - all.data());
    }

    Ref keep(Ref object) { return made_.emplace_back(thread_, object); }

    Ref type(std::string_view descriptor) {
        return mirrorOf(thread_, classOfDescriptor(thread_, *owner_.loader, descriptor));
    }

    Ref signature(Attributes table) {
        return keep(stringOrNull(thread_, classfile::signature(*owner_.file, table)));
    }

    Ref bytes(Attributes table, std::string_view name) {
        return keep(attributeBytes(thread_, owner_, table, name));
    }

    Ref parameterTypes(const Method& method) {
        std::vector<Class*> types;
        for (const std::string_view descriptor : classfile::Parameters(method.descriptor)) {
            types.push_back(&classOfDescriptor(thread_, *owner_.loader, descriptor));
        }
        return keep(newClassArray(thread_, types));
    }

    Ref exceptionTypes(const Method& method) {
        std::vector<Class*> types;
        for (const std::uint16_t index : declaredExceptions(*owner_.file, *method.info)) {
            types.push_back(
                &loadClass(thread_, *owner_.loader, owner_.file->pool().className(index)));
        }
        return keep(newClassArray(thread_, types));
    }

    Thread& thread_;
    Class& owner_;
    Ref mirror_;
    std::vector<Root> made_;
};

Ref getDeclaredFields(Thread& thread, Ref self, bool publicOnly) {
    Class& klass = classOfMirror(thread, self);
    return MemberReflector(thread, klass)
        .reflectAll("java/lang/reflect/Field", klass.fields,
                    [&](const Field& field) { return field.isPublic() || !publicOnly; });
}

Ref getDeclaredMethods(Thread& thread, Ref self, bool publicOnly) {
    Class& klass = classOfMirror(thread, self);
    return MemberReflector(thread, klass)
        .reflectAll("java/lang/reflect/Method", klass.methods, [&](const Method& method) {
            return !method.name.starts_with('<') && (method.isPublic() || !publicOnly);
        });
}

Ref getDeclaredConstructors(Thread& thread, Ref self, bool publicOnly) {
    Class& klass = classOfMirror(thread, self);
    return MemberReflector(thread, klass)
        .reflectAll("java/lang/reflect/Constructor", klass.methods, [&](const Method& method) {
            return method.isConstructor() && (method.isPublic() || !publicOnly);
        });
}

bool isRecord(Thread& thread, Ref self) { return isRecordClass(classOfMirror(thread, self)); }

Ref getRecordComponents(Thread& thread, Ref self) {
    Class& klass = classOfMirror(thread, self);
    const auto components = classfile::recordComponents(*klass.file);
    if (!components) {
        return kNull;
    }
    return MemberReflector(thread, klass)
        .reflectAll("java/lang/reflect/RecordComponent", *components,
                    [](const classfile::RecordComponent& /*component*/) { return true; });
}

Ref getGenericSignature(Thread& thread, Ref self) {
    const classfile::ClassFile* file = classOfMirror(thread, self).file;
    return file == nullptr ? kNull : stringOrNull(thread, signature(*file, file->attributes()));
}

template <const std::string_view& kName>
Ref classAttribute(Thread& thread, Ref self) {
    const Class& klass = classOfMirror(thread, self);
    return klass.file == nullptr ? kNull
                                 : attributeBytes(thread, klass, klass.file->attributes(), kName);
}

template <auto kMemberOf>
Ref memberTypeAnnotations(Thread& thread, Ref self) {
    const auto& member = kMemberOf(thread, self);
    return attributeBytes(thread, *member.owner, member.info->attributes, kTypeAnnotations);
}

Ref getParameters(Thread& thread, Ref self) {
    const Method& method = methodOf(thread, self);
    const classfile::ConstantPool& pool = method.owner->file->pool();
    const auto parameters = methodParameters(*method.owner->file, *method.info);
    if (!parameters) {
        return kNull;
    }
    constexpr std::string_view kParameter = "java/lang/reflect/Parameter";
    return newArrayOf(thread, kParameter, parameters->size(), [&](std::size_t index) {
        const auto [nameIndex, flags] = (*parameters)[index];
        if (nameIndex != 0 && pool.tag(nameIndex) != classfile::Tag::kUtf8) {
            throwJava(thread, "java/lang/IllegalArgumentException",
                      "Wrong type at constant pool index");
        }
        const Ref name = nameIndex == 0 ? kNull : internString(thread, pool.utf8(nameIndex));
        return construct(thread, kParameter,
                         "(Ljava/lang/String;ILjava/lang/reflect/Executable;I)V", name,
                         std::int32_t{flags}, self, static_cast<std::int32_t>(index));
    });
}

bool hasStaticInitializer(Thread& thread, Ref mirror) {
    const Class& klass = initialize(thread, classOfMirror(thread, mirror));
    return klass.file != nullptr &&
           klass.declaredMethod(classfile::kInitializerName, "()V") != nullptr;
}

}  // namespace

NativeClasses memberNatives() {
    static constexpr NativeMethod kClass[] = {
        bind<getDeclaredFields>("getDeclaredFields0"),
        bind<getDeclaredMethods>("getDeclaredMethods0"),
        bind<getDeclaredConstructors>("getDeclaredConstructors0"),
        bind<isRecord>("isRecord0"),
        bind<getRecordComponents>("getRecordComponents0"),
        bind<getGenericSignature>("getGenericSignature0"),
        bind<classAttribute<kAnnotations>>("getRawAnnotations"),
        bind<classAttribute<kTypeAnnotations>>("getRawTypeAnnotations"),
    };
    static constexpr NativeMethod kExecutable[] = {
        bind<getParameters>("getParameters0"),
        bind<memberTypeAnnotations<methodOf>>("getTypeAnnotationBytes0"),
    };
    static constexpr NativeMethod kField[] = {
        bind<memberTypeAnnotations<fieldOf>>("getTypeAnnotationBytes0"),
    };
    static constexpr NativeMethod kStreamClass[] = {
        bind<hasStaticInitializer>("hasStaticInitializer"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Class", kClass},
        {"java/lang/reflect/Executable", kExecutable},
        {"java/lang/reflect/Field", kField},
        {"java/io/ObjectStreamClass", kStreamClass},
    };
    return kClasses;
}

}  // namespace rtjvm::native
