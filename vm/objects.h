#pragma once

// Making, reading and writing Java objects from C++. Whatever allocates or takes time in proportion
// to an array's length may run the collector and other threads, and throws JavaException. It keeps
// its own arguments alive meanwhile; hold other objects in a Root. Unless a function says
// otherwise, the caller has checked for null and checked the indices.

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "gc/fast_paths.h"
#include "gc/mutator.h"
#include "support/function_ref.h"
#include "vm/class.h"
#include "vm/root.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {

// Allocation, in the thread's current area.

/// A zeroed instance. It neither initialises the class nor runs a constructor.
Ref newObject(Thread& thread, const Layout& layout);

/// Throws NegativeArraySizeException for a negative length.
Ref newArray(Thread& thread, const Layout& arrayClass, std::int32_t length);

/// Object.clone, less the test for Cloneable.
Ref cloneObject(Thread& thread, Ref original);

/// Null stands for the heap.
void setCurrentArea(Thread& thread, Area* area);

/// Redirects the thread's allocations while it lasts. It does not touch the scope stack.
class AllocateIn {
public:
    /// Null stands for the heap.
    AllocateIn(Thread& thread, Area* area) : thread_(thread), previous_(thread.mutator().area) {
        setCurrentArea(thread, area);
    }
    AllocateIn(const AllocateIn&) = delete;
    AllocateIn& operator=(const AllocateIn&) = delete;
    ~AllocateIn() { setCurrentArea(thread_, previous_); }

private:
    Thread& thread_;
    Area* previous_;
};

/// For the VM's own objects, which do not count against the thread's MemoryParameters.
class AllocateImmortal {
public:
    explicit AllocateImmortal(Thread& thread);
    AllocateImmortal(const AllocateImmortal&) = delete;
    AllocateImmortal& operator=(const AllocateImmortal&) = delete;
    ~AllocateImmortal();

private:
    Thread& thread_;
    Area* previous_;
    bool wasMetered_;
};

// Headers.

inline ObjectShape objectShape(Vm& vm) { return gc::fastPaths(vm.base()).barriers.shape; }

/// The pointer is good only until the next allocation or poll. Write to an array's elements only
/// through the functions below, which know of half-copied arrays.
inline std::byte* bodyOf(Vm& vm, Ref object) { return bodyOf(vm.base(), objectShape(vm), object); }
inline std::byte* bodyOf(Thread& thread, Ref object) { return bodyOf(thread.vm(), object); }

inline Class& classOf(Vm& vm, Ref object) {
    return static_cast<Class&>(layoutOf(vm.base(), object));
}
inline Class& classOf(Thread& thread, Ref object) { return classOf(thread.vm(), object); }

/// Good for as long as `bodyOf` is.
inline std::uint32_t& stateOf(Vm& vm, Ref object) { return stateWord(bodyOf(vm, object)); }

inline std::int32_t arrayLength(Vm& vm, Ref array) { return lengthIn(bodyOf(vm, array)); }
inline std::int32_t arrayLength(Thread& thread, Ref array) {
    return arrayLength(thread.vm(), array);
}

inline bool isInHeap(Vm& vm, Ref object) { return gc::isInHeap(vm.base(), object); }

/// Keeps an object through the present cycle, if there is one. For a reference that passes from one
/// thread to another by a route that has no barrier.
inline void shade(Thread& thread, Ref object) { gc::shade(thread.vm().base(), object); }

// Fields, by byte offset. These serve for array elements too.

/// With T = Ref, this skips the no-heap check.
template <class T>
T loadField(Vm& vm, Ref object, std::size_t offset) {
    return loadAt<T>(bodyOf(vm, object) + offset);
}

template <class T>
T loadField(Thread& thread, Ref object, std::size_t offset) {
    return loadField<T>(thread.vm(), object, offset);
}

/// Throws MemoryAccessError if the thread's loads are checked and `value` is in the heap.
void checkNoHeapLoad(Thread& thread, Ref holder, std::size_t offset, Ref value);

inline Ref loadReference(Thread& thread, Ref holder, std::size_t offset) {
    const Ref value = loadField<Ref>(thread, holder, offset);
    if (thread.isNoHeap()) [[unlikely]] {
        checkNoHeapLoad(thread, holder, offset, value);
    }
    return value;
}

/// Throws IllegalAssignmentError or MemoryAccessError, and then changes nothing. It allocates
/// or polls only if a barrier objects. It does not check the value's type.
void storeReference(Thread& thread, Ref holder, std::size_t offset, Ref value);

template <class T>
void storeField(Thread& thread, Ref object, std::size_t offset, T value) {
    if constexpr (std::is_convertible_v<T, Ref>) {
        storeReference(thread, object, offset, value);
    } else {
        gc::storeInBodies(thread.vm().base(), objectShape(thread.vm()), object, offset, value);
    }
}

// Array elements, by index. T is the element's exact C++ type, or Ref.

template <class T>
T loadElement(Thread& thread, Ref array, std::size_t index) {
    if constexpr (std::is_same_v<T, Ref>) {
        return loadReference(thread, array, elementOffset(sizeof(T), index));
    } else {
        return loadField<T>(thread, array, elementOffset(sizeof(T), index));
    }
}

template <class T>
void storeElement(Thread& thread, Ref array, std::size_t index, T value) {
    using Element = std::conditional_t<std::is_convertible_v<T, Ref>, Ref, T>;
    storeField<Element>(thread, array, elementOffset(sizeof(Element), index), value);
}

/// A view for reading, good only until the next allocation or poll.
template <class T>
std::span<const T> elementsOf(Vm& vm, Ref array) {
    const std::byte* body = bodyOf(vm, array);
    return {reinterpret_cast<const T*>(body + firstElementOffset(sizeof(T))),
            static_cast<std::size_t>(lengthIn(body))};
}

/// After writing primitives through `bodyOf`, and before the next poll: repeats the write in the
/// other body of a half-copied array.
void mirrorWrite(Vm& vm, Ref array, std::size_t offset, std::size_t bytes);

// Primitive data in bulk. `offset` counts bytes from the body, as elementOffset gives it. The work
// is done and charged in chunks; a visitor sees one chunk, and must not allocate or poll.

void readChunks(Thread& thread, Ref array, std::size_t offset, std::size_t bytes,
                FunctionRef<void(std::span<const std::byte>)> read);
void writeChunks(Thread& thread, Ref array, std::size_t offset, std::size_t bytes,
                 FunctionRef<void(std::span<std::byte>)> write);

/// `to` and `from` are C++ memory that outlasts a poll.
void readBytes(Thread& thread, Ref array, std::size_t offset, void* to, std::size_t bytes);
void writeBytes(Thread& thread, Ref array, std::size_t offset, const void* from, std::size_t bytes);

/// As memmove.
void copyBytes(Thread& thread, Ref from, std::size_t fromOffset, Ref to, std::size_t toOffset,
               std::size_t bytes);

template <class T>
void readElements(Thread& thread, Ref array, std::size_t start, std::span<T> to) {
    readBytes(thread, array, elementOffset(sizeof(T), start), to.data(), to.size_bytes());
}

template <class T>
void writeElements(Thread& thread, Ref array, std::size_t start, std::span<T> from) {
    writeBytes(thread, array, elementOffset(sizeof(T), start), from.data(), from.size_bytes());
}

/// System.arraycopy, with all of its checks.
void copyArray(Thread& thread, Ref from, std::int32_t fromIndex, Ref to, std::int32_t toIndex,
               std::int32_t length);

}  // namespace rtjvm
