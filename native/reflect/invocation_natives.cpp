// Reflective calls, and finding out who has called.

#include <array>

#include "classfile/descriptor.h"
#include "classfile/names.h"
#include "native/java_values.h"
#include "native/reflect/boxes.h"
#include "native/reflect/members.h"
#include "native/registry.h"
#include "vm/access.h"
#include "vm/backtrace.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/resolution.h"

namespace rtjvm::native {
namespace {

[[noreturn]] void refuseCall(Thread& thread, std::string_view message) {
    throwJava(thread, "java/lang/IllegalArgumentException", message);
}

/// The slots of a reflective call. They keep nothing alive, so nothing may poll before the call.
class ReflectedArguments {
public:
    /// `receiver` is null for a static method.
    ReflectedArguments(Thread& thread, Ref executable, Ref receiver, Ref arguments) {
        const Ref types = parameterTypesOf(thread, executable);
        const std::int32_t count = arrayLength(thread, types);
        if (count != (arguments == kNull ? 0 : arrayLength(thread, arguments))) {
            refuseCall(thread, "wrong number of arguments");
        }
        if (receiver != kNull) {
            push('L', Value::of(receiver));
        }
        for (std::int32_t index = 0; index < count; ++index) {
            const Class& type = classOfMirror(thread, loadElement<Ref>(thread, types, index));
            push(type.type, convert(thread, type, loadElement<Ref>(thread, arguments, index)));
        }
    }

    [[nodiscard]] std::span<const Slot> slots() const { return {slots_.data(), size_}; }

private:
    static Value convert(Thread& thread, const Class& type, Ref argument) {
        if (!type.isPrimitive()) {
            if (argument != kNull && !classOf(thread, argument).isSubtypeOf(type)) {
                refuseCall(thread, "argument type mismatch");
            }
            return Value::of(argument);
        }
        const std::optional<TypedValue> primitive = unbox(thread, argument);
        const std::optional<Value> value = primitive ? widen(*primitive, type.type) : std::nullopt;
        if (!value) {
            refuseCall(thread, argument == kNull ? "" : "argument type mismatch");
        }
        return *value;
    }

    void push(char type, Value value) {
        writeSlot(&slots_[size_], value.as<std::int64_t>());
        size_ += classfile::slotsOf(type);
    }

    std::size_t size_ = 0;
    /// With one to spare, since every value is written as two slots.
    std::array<Slot, classfile::kMaxParameterSlots + 1> slots_;
};

[[noreturn]] void throwAsInvocationTarget(Thread& thread) {
    const Root cause(thread, thread.takeException());
    throwObject(thread, construct(thread, "java/lang/reflect/InvocationTargetException",
                                  "(Ljava/lang/Throwable;)V", cause.get()));
}

/// Runs `action`, and wraps what it throws.
template <class Action>
decltype(auto) asInvocationTarget(Thread& thread, Action action) {
    try {
        return action();
    } catch (const JavaException&) {  // NOLINT(bugprone-empty-catch): it waits in the thread.
    }
    throwAsInvocationTarget(thread);
}

Method& reflectedTarget(Thread& thread, Method& method, Ref receiver) {
    if (method.isStatic()) {
        initialize(thread, *method.owner);
        return method;
    }
    Class& klass = classOf(thread, requireNonNull(thread, receiver));
    if (!klass.isSubtypeOf(*method.owner)) {
        refuseCall(thread, "object is not an instance of declaring class");
    }
    if (Method* selected = klass.trySelect(method)) {
        return *selected;
    }
    return asInvocationTarget(thread,
                              [&]() -> Method& { return selectVirtual(thread, klass, method); });
}

Ref invokeReflected(Thread& thread, Ref executable, Ref receiver, Ref arguments) {
    Method& target = reflectedTarget(thread, methodOf(thread, executable), receiver);
    const ReflectedArguments converted(thread, executable, target.isStatic() ? kNull : receiver,
                                       arguments);
    const Value result =
        asInvocationTarget(thread, [&] { return invokeMethod(thread, target, converted.slots()); });
    return box(thread, {target.returnType, result});
}

/// The constructor may be one of a superclass.
Ref instantiateWith(Thread& thread, Ref mirror, Ref executable, Ref arguments) {
    Method& constructor = methodOf(thread, executable);
    const Class& klass = instantiableClass(thread, classOfMirror(thread, mirror));
    const Root object(thread, newObject(thread, klass));
    const ReflectedArguments converted(thread, executable, object, arguments);
    asInvocationTarget(thread,
                       [&] { return invokeMethod(thread, constructor, converted.slots()); });
    return object;
}

Ref newReflectedInstance(Thread& thread, Ref executable, Ref arguments) {
    const Ref mirror = mirrorOf(thread, *methodOf(thread, executable).owner);
    return instantiateWith(thread, mirror, executable, arguments);
}

/// A frame that only passes a call on. A program's method reference is a caller in its own right.
bool passesCallOn(const Method& method) {
    const Class& owner = *method.owner;
    return owner.isLibrary &&
           (owner.name.starts_with("jdk/internal/reflect/") || isHiddenFrame(method) ||
            (owner.name == "java/lang/reflect/Method" && method.name == "invoke"));
}

Ref getCallerClass(Thread& thread) {
    // This method's frame, and that of the method which wants to know.
    int framesToSkip = 2;
    Class* caller = nullptr;
    thread.callStack().walk([&](const FrameInfo& frame) {
        if (framesToSkip-- <= 0 && !passesCallOn(*frame.method)) {
            caller = frame.method->owner;
        }
        return caller == nullptr;
    });
    return mirrorOrNull(thread, caller);
}

Ref latestUserDefinedLoader(Thread& thread) {
    Loader* loader = &bootLoader(thread.vm());
    thread.callStack().walk([&](const FrameInfo& frame) {
        loader = frame.method->owner->loader;
        thread.charge(1);
        return frame.method->owner->isLibrary;
    });
    return loaderObjectOf(thread, *loader);
}

std::int32_t getClassAccessFlags(Thread& thread, Ref mirror) {
    return classOfMirror(thread, mirror).flags;
}

bool areNestMates(Thread& thread, Ref first, Ref second) {
    return &nestHostOf(thread, classOfMirror(thread, first)) ==
           &nestHostOf(thread, classOfMirror(thread, second));
}

}  // namespace

NativeClasses invocationNatives() {
    static constexpr NativeMethod kMethod[] = {bind<invokeReflected>("invoke0")};
    static constexpr NativeMethod kConstructor[] = {bind<newReflectedInstance>("newInstance0")};
    static constexpr NativeMethod kInherited[] = {bind<instantiateWith>("instantiate")};
    static constexpr NativeMethod kReflection[] = {
        bind<getCallerClass>("getCallerClass"),
        bind<getClassAccessFlags>("getClassAccessFlags"),
        bind<areNestMates>("areNestMates"),
    };
    static constexpr NativeMethod kVm[] = {
        bind<latestUserDefinedLoader>("latestUserDefinedLoader0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"jdk/internal/reflect/NativeMethodAccessorImpl", kMethod},
        {"jdk/internal/reflect/NativeConstructorAccessorImpl", kConstructor},
        {"jdk/internal/reflect/InheritedConstructorAccessor", kInherited},
        {"jdk/internal/reflect/Reflection", kReflection},
        {"jdk/internal/misc/VM", kVm},
    };
    return kClasses;
}

}  // namespace rtjvm::native
