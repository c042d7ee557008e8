#pragma once

// Values whose Java type is known only at run time, by its letter: one of ZBCSIFJD, or L.

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "memarea/ref.h"
#include "vm/value.h"

namespace rtjvm {

struct Class;
class Thread;

/// Calls `visit` with a zero of the C++ type that stands for the letter.
template <class Visit>
decltype(auto) withType(char type, Visit visit) {
    switch (type) {
        case 'Z': return visit(bool{});
        case 'B': return visit(std::int8_t{});
        case 'C': return visit(char16_t{});
        case 'S': return visit(std::int16_t{});
        case 'I': return visit(std::int32_t{});
        case 'J': return visit(std::int64_t{});
        case 'F': return visit(float{});
        case 'D': return visit(double{});
        default: return visit(kNull);
    }
}

/// A field or an array element. References go through the barriers.
Value loadTyped(Thread& thread, Ref object, std::size_t offset, char type);
void storeTyped(Thread& thread, Ref object, std::size_t offset, char type, Value value);

/// java/lang/Integer for I, and so on.
std::string_view boxNameOf(char type);

/// I for java.lang.Integer, and so on; 0 for a class that is no box.
char boxedTypeOf(const Class& klass);

/// As valueOf does. A reference stays as it is, and V gives null.
Ref box(Thread& thread, char type, Value value);

/// `object` is a box of exactly that type. For L the result is `object` itself.
Value unbox(Thread& thread, char type, Ref object);

}  // namespace rtjvm
