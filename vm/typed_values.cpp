#include "vm/typed_values.h"

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/objects.h"

namespace rtjvm {

Value loadTyped(Thread& thread, Ref object, std::size_t offset, char type) {
    if (type == 'L') {
        return Value::of(loadReference(thread, object, offset));
    }
    return withType(type,
                    [&]<class T>(T) { return Value::of(loadField<T>(thread, object, offset)); });
}

void storeTyped(Thread& thread, Ref object, std::size_t offset, char type, Value value) {
    withType(type, [&]<class T>(T) { storeField(thread, object, offset, value.as<T>()); });
}

std::string_view boxNameOf(char type) {
    switch (type) {
        case 'Z': return "java/lang/Boolean";
        case 'B': return "java/lang/Byte";
        case 'C': return "java/lang/Character";
        case 'S': return "java/lang/Short";
        case 'I': return "java/lang/Integer";
        case 'J': return "java/lang/Long";
        case 'F': return "java/lang/Float";
        case 'D': return "java/lang/Double";
        default: return "java/lang/Void";
    }
}

char boxedTypeOf(const Class& klass) {
    for (const char type : std::string_view("IJDZCFBS")) {
        if (klass.name == boxNameOf(type)) {
            return type;
        }
    }
    return 0;
}

Ref box(Thread& thread, char type, Value value) {
    if (type == 'L' || type == 'V') {
        return type == 'L' ? value.as<Ref>() : kNull;
    }
    const std::string descriptor = concat({"(", {&type, 1}, ")L", boxNameOf(type), ";"});
    return withType(type, [&]<class T>(T) {
        return callStatic<Ref>(thread, boxNameOf(type), "valueOf", descriptor, value.as<T>());
    });
}

Value unbox(Thread& thread, char type, Ref object) {
    // A box has one field.
    return type == 'L' ? Value::of(object) : loadTyped(thread, object, kFirstFieldOffset, type);
}

}  // namespace rtjvm
