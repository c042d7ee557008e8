#pragma once

// Fields of the library's objects, found by a linear search: for code that runs seldom.

#include <string_view>

#include "vm/objects.h"

namespace rtjvm {

/// With T = Ref, this skips the no-heap check.
template <class T>
T loadNamedField(Thread& thread, Ref object, std::string_view name) {
    return loadField<T>(thread, object, classOf(thread, object).offsetOf(name));
}

template <class T>
void storeNamedField(Thread& thread, Ref object, std::string_view name, T value) {
    storeField(thread, object, classOf(thread, object).offsetOf(name), value);
}

}  // namespace rtjvm
