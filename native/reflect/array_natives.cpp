// java.lang.reflect.Array.

#include <vector>

#include "classfile/names.h"
#include "native/reflect/boxes.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

[[noreturn]] void refuseArgument(Thread& thread, std::string_view message = {}) {
    throwJava(thread, "java/lang/IllegalArgumentException", message);
}

std::int32_t getLength(Thread& thread, Ref array) {
    if (!classOf(thread, requireNonNull(thread, array)).isArrayClass()) {
        refuseArgument(thread, "Argument is not an array");
    }
    return arrayLength(thread, array);
}

struct ArrayElement {
    const Class& type;
    std::size_t offset;
};

ArrayElement checkedElement(Thread& thread, Ref array, std::int32_t index) {
    const std::int32_t length = getLength(thread, array);
    if (index < 0 || index >= length) {
        throwJava(thread, "java/lang/ArrayIndexOutOfBoundsException");
    }
    const Class& klass = classOf(thread, array);
    return {*klass.component, elementOffset(klass.elementBytes, index)};
}

ArrayElement primitiveElement(Thread& thread, Ref array, std::int32_t index) {
    getLength(thread, array);
    if (!classOf(thread, array).component->isPrimitive()) {
        refuseArgument(thread, "Argument is not an array of primitive type");
    }
    return checkedElement(thread, array, index);
}

Value widenOrRefuse(Thread& thread, std::optional<TypedValue> primitive, char to) {
    const std::optional<Value> widened = primitive ? widen(*primitive, to) : std::nullopt;
    if (!widened) {
        refuseArgument(thread, "argument type mismatch");
    }
    return *widened;
}

Ref getAnyElement(Thread& thread, Ref array, std::int32_t index) {
    const auto [type, offset] = checkedElement(thread, array, index);
    return type.isPrimitive() ? box(thread, loadPrimitive(thread, array, offset, type.type))
                              : loadReference(thread, array, offset);
}

void setAnyElement(Thread& thread, Ref array, std::int32_t index, Ref value) {
    const auto [type, offset] = checkedElement(thread, array, index);
    if (type.isPrimitive()) {
        if (value == kNull) {
            refuseArgument(thread);
        }
        const Value widened = widenOrRefuse(thread, unbox(thread, value), type.type);
        storePrimitive(thread, array, offset, {type.type, widened});
    } else if (value == kNull || classOf(thread, value).isSubtypeOf(type)) {
        storeReference(thread, array, offset, value);
    } else {
        refuseArgument(thread, "array element type mismatch");
    }
}

template <class T>
T getPrimitiveElement(Thread& thread, Ref array, std::int32_t index) {
    const auto [type, offset] = primitiveElement(thread, array, index);
    const TypedValue element = loadPrimitive(thread, array, offset, type.type);
    return widenOrRefuse(thread, element, typeLetter<T>()).template as<T>();
}

template <class T>
void setPrimitiveElement(Thread& thread, Ref array, std::int32_t index, T value) {
    const auto [type, offset] = primitiveElement(thread, array, index);
    const TypedValue given{typeLetter<T>(), Value::of(value)};
    storePrimitive(thread, array, offset, {type.type, widenOrRefuse(thread, given, type.type)});
}

Class& arrayClassWith(Thread& thread, Ref componentMirror, std::size_t dimensions) {
    Class* klass = &classOfMirror(thread, componentMirror);
    if (klass->type == 'V' || klass->dimensions + dimensions > classfile::kMaxArrayDimensions) {
        refuseArgument(thread);
    }
    for (std::size_t level = 0; level < dimensions; ++level) {
        klass = &arrayClassOf(thread, *klass);
    }
    return *klass;
}

Ref newReflectedArray(Thread& thread, Ref component, std::int32_t length) {
    return newArray(thread, arrayClassWith(thread, component, 1), length);
}

Ref newNestedArrays(Thread& thread, const Class& klass, std::span<const std::int32_t> lengths) {
    const Root array(thread, newArray(thread, klass, lengths.front()));
    for (std::int32_t index = 0; lengths.size() > 1 && index < lengths.front(); ++index) {
        storeElement(thread, array, index,
                     newNestedArrays(thread, *klass.component, lengths.subspan(1)));
    }
    return array;
}

Ref multiNewArray(Thread& thread, Ref component, Ref dimensions) {
    const std::int32_t count = arrayLength(thread, requireNonNull(thread, dimensions));
    if (count == 0 || count > classfile::kMaxArrayDimensions) {
        refuseArgument(thread, "Wrong number of dimensions");
    }
    std::vector<std::int32_t> lengths(count);
    readElements(thread, dimensions, 0, std::span(lengths));
    for (const std::int32_t length : lengths) {
        if (length < 0) {
            throwJava(thread, "java/lang/NegativeArraySizeException", std::to_string(length));
        }
    }
    return newNestedArrays(thread, arrayClassWith(thread, component, lengths.size()), lengths);
}

}  // namespace

NativeClasses arrayNatives() {
    static constexpr NativeMethod kArray[] = {
        bind<getLength>("getLength"),
        bind<getAnyElement>("get"),
        bind<setAnyElement>("set"),
        bind<getPrimitiveElement<bool>>("getBoolean"),
        bind<setPrimitiveElement<bool>>("setBoolean"),
        bind<getPrimitiveElement<std::int8_t>>("getByte"),
        bind<setPrimitiveElement<std::int8_t>>("setByte"),
        bind<getPrimitiveElement<char16_t>>("getChar"),
        bind<setPrimitiveElement<char16_t>>("setChar"),
        bind<getPrimitiveElement<std::int16_t>>("getShort"),
        bind<setPrimitiveElement<std::int16_t>>("setShort"),
        bind<getPrimitiveElement<std::int32_t>>("getInt"),
        bind<setPrimitiveElement<std::int32_t>>("setInt"),
        bind<getPrimitiveElement<std::int64_t>>("getLong"),
        bind<setPrimitiveElement<std::int64_t>>("setLong"),
        bind<getPrimitiveElement<float>>("getFloat"),
        bind<setPrimitiveElement<float>>("setFloat"),
        bind<getPrimitiveElement<double>>("getDouble"),
        bind<setPrimitiveElement<double>>("setDouble"),
        bind<newReflectedArray>("newArray"),
        bind<multiNewArray>("multiNewArray"),
    };
    static constexpr NativeClass kClasses[] = {{"java/lang/reflect/Array", kArray}};
    return kClasses;
}

}  // namespace rtjvm::native
