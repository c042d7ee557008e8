// How java.lang.invoke finds members. The JDK's Lookup checks access; vm/invoke/ makes the calls.

#include <algorithm>

#include "classfile/class_file.h"
#include "native/reflect/members.h"
#include "native/registry.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/invoke/handle_calls.h"
#include "vm/loading/linkage_errors.h"
#include "vm/named_fields.h"
#include "vm/resolution.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

using classfile::ReferenceKind;

// A MemberName's flags are the member's own, and these.
constexpr std::int32_t kNamesMethod = 1 << 16;
constexpr std::int32_t kNamesConstructor = 1 << 17;
constexpr std::int32_t kNamesField = 1 << 18;
constexpr std::int32_t kNamesTrustedFinal = 1 << 21;
constexpr int kReferenceKindShift = 24;

void bindMemberName(Thread& thread, Ref name, Member& member, ReferenceKind kind,
                    std::int32_t nature) {
    storeNamedField(thread, name, "clazz", mirrorOf(thread, *member.owner));
    storeNamedField(thread, name, "vmMember", reinterpret_cast<std::int64_t>(&member));
    storeNamedField<std::int32_t>(
        thread, name, "flags",
        member.flags | nature | static_cast<std::int32_t>(kind) << kReferenceKindShift);
}

void bindFieldName(Thread& thread, Ref name, Field& field, bool isSetter) {
    const Class& owner = *field.owner;
    const bool isTrusted = field.isFinal() && (field.isStatic() || owner.isHidden ||
                                               owner.superclass->name == "java/lang/Record");
    const ReferenceKind getter =
        field.isStatic() ? ReferenceKind::kGetStatic : ReferenceKind::kGetField;
    const ReferenceKind setter =
        field.isStatic() ? ReferenceKind::kPutStatic : ReferenceKind::kPutField;
    bindMemberName(thread, name, field, isSetter ? setter : getter,
                   kNamesField | (isTrusted ? kNamesTrustedFinal : 0));
}

void bindMethodName(Thread& thread, Ref name, Method& method, bool isSpecial) {
    ReferenceKind kind = ReferenceKind::kInvokeVirtual;
    if (method.isStatic()) {
        kind = ReferenceKind::kInvokeStatic;
    } else if (isSpecial || method.isConstructor()) {
        kind = ReferenceKind::kInvokeSpecial;
    } else if (method.owner->isInterface()) {
        kind = ReferenceKind::kInvokeInterface;
    }
    bindMemberName(thread, name, method, kind,
                   method.isConstructor() ? kNamesConstructor : kNamesMethod);
}

void initFromReflection(Thread& thread, Ref name, Ref reflected) {
    if (classOf(thread, reflected).name == "java/lang/reflect/Field") {
        bindFieldName(thread, name, fieldOf(thread, reflected), false);
    } else if (Method& method = methodOf(thread, reflected); !isSignaturePolymorphic(method)) {
        bindMethodName(thread, name, method, false);
    }
}

Ref resolveMemberName(Thread& thread, Ref name, Ref /*caller*/, std::int32_t /*lookupModes*/,
                      bool isTentative) {
    const Class& owner = classOfMirror(thread, loadNamedField<Ref>(thread, name, "clazz"));
    const std::string text = toModifiedUtf8(thread, loadNamedField<Ref>(thread, name, "name"));
    const Ref type = loadNamedField<Ref>(thread, name, "type");
    const auto flags = loadNamedField<std::int32_t>(thread, name, "flags");
    const auto kind = static_cast<ReferenceKind>((flags >> kReferenceKindShift) & 0xF);

    if ((flags & kNamesField) != 0) {
        if (Field* field = owner.findField(text, classOfMirror(thread, type).descriptor())) {
            bindFieldName(thread, name, *field, kind >= ReferenceKind::kPutField);
            return name;
        }
        if (isTentative) {
            return kNull;
        }
        throwJava(thread, "java/lang/NoSuchFieldError", text);
    }
    const std::string descriptor = callTypeOf(thread, type).descriptor();
    Method* method = (flags & kNamesConstructor) != 0 ? owner.declaredMethod(text, descriptor)
                                                      : owner.findMethod(text, descriptor);
    if (method != nullptr && method->isStatic() == (kind == ReferenceKind::kInvokeStatic)) {
        bindMethodName(thread, name, *method, kind == ReferenceKind::kInvokeSpecial);
        return name;
    }
    if (isTentative) {
        return kNull;
    }
    if (method == nullptr) {
        throwJava(thread, "java/lang/NoSuchMethodError", describeMethod(owner, text, descriptor));
    }
    throwWrongStaticness(thread, *method, kind == ReferenceKind::kInvokeVirtual);
}

const Field& fieldOfName(Thread& thread, Ref name) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return *reinterpret_cast<const Field*>(loadNamedField<std::int64_t>(thread, name, "vmMember"));
}

std::int64_t offsetOfName(Thread& thread, Ref name) { return fieldOfName(thread, name).offset; }

Ref staticsOfName(Thread& thread, Ref name) { return fieldOfName(thread, name).owner->statics; }

/// The JDK takes the holder of static fields to be the Class object.
Ref reflectStaticField(Thread& thread, Ref statics, std::int64_t offset, Ref /*type*/) {
    Class& owner = *classOf(thread, statics).staticsOf;
    const Field& field = *std::ranges::find_if(
        owner.fields, [&](const Field& each) { return each.isStatic() && each.offset == offset; });
    return callVirtual<Ref>(thread, mirrorOf(thread, owner), "getDeclaredField",
                            "(Ljava/lang/String;)Ljava/lang/reflect/Field;",
                            internString(thread, field.name));
}

std::int64_t findAccess(Thread& thread, Ref handle, Ref mode) {
    const std::string name = toModifiedUtf8(thread, mode);
    return reinterpret_cast<std::int64_t>(findAccessMethod(classOf(thread, handle), name));
}

}  // namespace

NativeClasses methodHandleNatives() {
    static constexpr NativeMethod kNatives[] = {
        bind<initFromReflection>("init"),        bind<resolveMemberName>("resolve"),
        bind<offsetOfName>("objectFieldOffset"), bind<offsetOfName>("staticFieldOffset"),
        bind<staticsOfName>("staticFieldBase"),
    };
    static constexpr NativeMethod kDirectBody[] = {bind<directBodyOf>("generate")};
    static constexpr NativeMethod kVarHandle[] = {bind<findAccess>("findAccess")};
    static constexpr NativeMethod kVarHandles[] = {
        bind<reflectStaticField>("getStaticFieldFromBaseAndOffset",
                                 "(Ljava/lang/Object;JLjava/lang/Class;)Ljava/lang/reflect/Field;"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/invoke/VarHandles", kVarHandles},
        {"java/lang/invoke/MethodHandleNatives", kNatives},
        {"java/lang/invoke/DirectBody", kDirectBody},
        {"java/lang/invoke/VarHandle", kVarHandle},
    };
    return kClasses;
}

}  // namespace rtjvm::native
