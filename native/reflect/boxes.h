#pragma once

// The conversions that reflection makes between primitives and objects.

#include <optional>

#include "memarea/ref.h"
#include "vm/value.h"

namespace rtjvm {
class Thread;
}

namespace rtjvm::native {

/// A value with its type: one of ZBCSIFJD, or L or V where a function says so.
struct TypedValue {
    char type;
    Value value;
};

/// Passes a reference through, and gives null for V.
Ref box(Thread& thread, TypedValue primitive);

/// Nothing for null, or for an object that is not a box.
std::optional<TypedValue> unbox(Thread& thread, Ref object);

/// An identity or widening primitive conversion (JLS 5.1.2), or nothing if there is none.
std::optional<Value> widen(TypedValue primitive, char to);

/// A primitive field or element.
TypedValue loadPrimitive(Thread& thread, Ref object, std::size_t offset, char type);
void storePrimitive(Thread& thread, Ref object, std::size_t offset, TypedValue primitive);

}  // namespace rtjvm::native
