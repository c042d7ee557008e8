#pragma once

// What a holder and an offset mean in Java's terms.

#include <cstddef>

#include "memarea/ref.h"
#include "support/function_ref.h"

namespace rtjvm {

struct Class;
struct Field;
class Vm;

/// The class whose static fields `holder` holds, or null if it is an ordinary object.
const Class* ownerOfStatics(Vm& vm, Ref holder);

/// Null for an element of an array.
const Field* fieldAt(Vm& vm, Ref holder, std::size_t offset);

/// Visits the offset of each reference field or element. The visitor may poll.
void forEachReferenceSlot(Vm& vm, Ref object, FunctionRef<void(std::size_t)> visit);

/// Whether it is an array, a proxy such as an annotation, or an instance of a class of the library.
bool isLibraryObject(Vm& vm, Ref object);

}  // namespace rtjvm
