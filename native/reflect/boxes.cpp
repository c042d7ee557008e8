#include "native/reflect/boxes.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "classfile/descriptor.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

struct BoxClass {
    char type;
    std::string_view name;
    std::string_view valueOf;
    std::string_view widensTo;
};

constexpr BoxClass kBoxClasses[] = {
    {'I', "java/lang/Integer", "(I)Ljava/lang/Integer;", "JFD"},
    {'J', "java/lang/Long", "(J)Ljava/lang/Long;", "FD"},
    {'D', "java/lang/Double", "(D)Ljava/lang/Double;", ""},
    {'Z', "java/lang/Boolean", "(Z)Ljava/lang/Boolean;", ""},
    {'C', "java/lang/Character", "(C)Ljava/lang/Character;", "IJFD"},
    {'F', "java/lang/Float", "(F)Ljava/lang/Float;", "D"},
    {'B', "java/lang/Byte", "(B)Ljava/lang/Byte;", "SIJFD"},
    {'S', "java/lang/Short", "(S)Ljava/lang/Short;", "IJFD"},
};

const BoxClass& boxClassFor(char type) {
    return *std::ranges::find(kBoxClasses, type, &BoxClass::type);
}

struct BoxingMethods {
    std::array<Method*, std::size(kBoxClasses)> found{};
};

Method& boxingMethod(Thread& thread, const BoxClass& boxClass) {
    Method*& method = thread.vm().state<BoxingMethods>().found[&boxClass - std::begin(kBoxClasses)];
    if (method == nullptr) {
        method = initialize(thread, libraryClass(thread, boxClass.name))
                     .findMethod("valueOf", boxClass.valueOf);
    }
    return *method;
}

/// Calls `action` with a zero of the C++ type that holds that Java type in memory.
template <class Action>
auto withPrimitiveType(char type, Action action) {
    switch (type) {
        case 'Z':
        case 'B': return action(std::int8_t{});
        case 'C': return action(char16_t{});
        case 'S': return action(std::int16_t{});
        case 'I': return action(std::int32_t{});
        case 'J': return action(std::int64_t{});
        case 'F': return action(float{});
        default: return action(double{});
    }
}

}  // namespace

Ref box(Thread& thread, TypedValue primitive) {
    if (primitive.type == 'L' || primitive.type == 'V') {
        return primitive.type == 'L' ? primitive.value.as<Ref>() : kNull;
    }
    Method& valueOf = boxingMethod(thread, boxClassFor(primitive.type));
    return withPrimitiveType(primitive.type, [&]<class T>(T /*zero*/) {
        return callJava<Ref>(thread, valueOf, primitive.value.as<T>());
    });
}

std::optional<TypedValue> unbox(Thread& thread, Ref object) {
    if (object == kNull) {
        return std::nullopt;
    }
    const Class& klass = classOf(thread, object);
    const auto* found = std::ranges::find(kBoxClasses, klass.name, &BoxClass::name);
    if (found == std::end(kBoxClasses)) {
        return std::nullopt;
    }
    return loadPrimitive(thread, object, kFirstFieldOffset, found->type);
}

std::optional<Value> widen(TypedValue primitive, char to) {
    if (primitive.type == to) {
        return primitive.value;
    }
    if (boxClassFor(primitive.type).widensTo.find(to) == std::string_view::npos) {
        return std::nullopt;
    }
    return withPrimitiveType(primitive.type, [&]<class From>(From /*zero*/) {
        return withPrimitiveType(to, [&]<class To>(To /*zero*/) {
            return Value::of(static_cast<To>(primitive.value.as<From>()));
        });
    });
}

TypedValue loadPrimitive(Thread& thread, Ref object, std::size_t offset, char type) {
    return withPrimitiveType(type, [&]<class T>(T /*zero*/) {
        return TypedValue{type, Value::of(loadField<T>(thread, object, offset))};
    });
}

void storePrimitive(Thread& thread, Ref object, std::size_t offset, TypedValue primitive) {
    withPrimitiveType(primitive.type, [&]<class T>(T /*zero*/) {
        storeField(thread, object, offset, primitive.value.as<T>());
    });
}

}  // namespace rtjvm::native
