// System.arraycopy and Object.clone.

#include <algorithm>
#include <cstring>
#include <string>

#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

/// References copied between polls.
constexpr std::size_t kCopyChunkRefs = 1024;

/// As OpenJDK's messages name an array's kind: "int", or "object array".
std::string elementName(const Class& array) {
    return array.kind == LayoutKind::ReferenceArray ? "object array" : array.component->javaName();
}

[[noreturn]] void refuseTypes(Thread& thread, const std::string& reason) {
    throwJava(thread, "java/lang/ArrayStoreException", "arraycopy: " + reason);
}

[[noreturn]] void refuseArrays(Thread& thread, const Class& from, const Class& to) {
    if (!from.isArray()) {
        refuseTypes(thread, "source type " + from.javaName() + " is not an array");
    }
    if (!to.isArray()) {
        refuseTypes(thread, "destination type " + to.javaName() + " is not an array");
    }
    refuseTypes(thread, "type mismatch: can not copy " + elementName(from) + "[] into " +
                            elementName(to) + "[]");
}

[[noreturn]] void refuseElement(Thread& thread, const Class& from, const Class& to) {
    const std::string source = from.component->javaName() + "[]";
    const std::string target = to.component->javaName();
    if (!to.component->isSubtypeOf(*from.component)) {
        refuseTypes(thread, "type mismatch: can not copy " + source + " into " + target + "[]");
    }
    refuseTypes(thread, "element type mismatch: can not cast one of the elements of " + source +
                            " to the type of the destination array, " + target);
}

[[noreturn]] void refuseRange(Thread& thread, Ref from, std::int64_t fromIndex, Ref to,
                              std::int64_t toIndex, std::int64_t length) {
    const auto outside = [&](const char* what, std::int64_t index, Ref array) {
        return std::string(what) + " index " + std::to_string(index) + " out of bounds for " +
               elementName(classOf(thread, array)) + "[" +
               std::to_string(arrayLength(thread, array)) + "]";
    };
    std::string reason;
    if (fromIndex < 0) {
        reason = outside("source", fromIndex, from);
    } else if (toIndex < 0) {
        reason = outside("destination", toIndex, to);
    } else if (length < 0) {
        reason = "length " + std::to_string(length) + " is negative";
    } else if (fromIndex + length > arrayLength(thread, from)) {
        reason = outside("last source", fromIndex + length, from);
    } else {
        reason = outside("last destination", toIndex + length, to);
    }
    throwJava(thread, "java/lang/ArrayIndexOutOfBoundsException", "arraycopy: " + reason);
}

/// A stretch of one reference array, to be copied into another or the same.
struct ReferenceCopy {
    Ref from;
    std::size_t fromIndex;
    Ref to;
    std::size_t toIndex;
    std::size_t length;
    /// Null if every element is known to fit.
    const Class* required = nullptr;

    [[nodiscard]] bool goesBackwards() const { return from == to && toIndex > fromIndex; }
};

/// The barriers for a whole stretch at once, where they cannot refuse: between heap arrays, which
/// hold nothing scoped, or from immortal ones.
bool tryMoveInBulk(Thread& thread, const ReferenceCopy& copy) {
    Vm& vm = thread.vm();
    gc::FastPaths& fast = gc::fastPaths(vm.base());
    if (copy.required != nullptr || fast.watchStores || !isInHeap(vm, copy.to) ||
        isScoped(copy.from)) {
        return false;
    }
    const std::size_t toOffset = elementOffset(sizeof(Ref), copy.toIndex);
    const std::size_t bytes = copy.length * sizeof(Ref);
    const std::byte* source = bodyOf(vm, copy.from) + elementOffset(sizeof(Ref), copy.fromIndex);
    std::byte* target = bodyOf(vm, copy.to) + toOffset;
    if (fast.marking) {
        for (std::size_t offset = 0; offset < bytes; offset += sizeof(Ref)) {
            fast.shading.shade(loadAt<Ref>(target + offset));
            fast.shading.shade(loadAt<Ref>(source + offset));
        }
        thread.countdown -= static_cast<Work>(copy.length);
    }
    std::memmove(target, source, bytes);
    mirrorWrite(vm, copy.to, toOffset, bytes);
    thread.countdown -= workForBytes(bytes);
    return true;
}

void moveOneByOne(Thread& thread, const ReferenceCopy& copy) {
    constexpr Work kCheckedStoreWork = 4;
    const Root roots[] = {Root(thread, copy.from), Root(thread, copy.to)};
    for (std::size_t done = 0; done < copy.length; ++done) {
        const std::size_t at = copy.goesBackwards() ? copy.length - 1 - done : done;
        const Ref value = loadElement<Ref>(thread, copy.from, copy.fromIndex + at);
        if (copy.required != nullptr && value != kNull &&
            !classOf(thread, value).isSubtypeOf(*copy.required)) {
            refuseElement(thread, classOf(thread, copy.from), classOf(thread, copy.to));
        }
        storeElement(thread, copy.to, copy.toIndex + at, value);
        thread.charge(kCheckedStoreWork);
    }
}

void copyReferences(Thread& thread, const ReferenceCopy& copy) {
    if (copy.length <= kCopyChunkRefs && tryMoveInBulk(thread, copy)) [[likely]] {
        return;
    }
    const Root roots[] = {Root(thread, copy.from), Root(thread, copy.to)};
    for (std::size_t done = 0; done < copy.length; done += kCopyChunkRefs) {
        ReferenceCopy chunk = copy;
        chunk.length = std::min(kCopyChunkRefs, copy.length - done);
        const std::size_t at = copy.goesBackwards() ? copy.length - done - chunk.length : done;
        chunk.fromIndex += at;
        chunk.toIndex += at;
        if (!tryMoveInBulk(thread, chunk)) {
            moveOneByOne(thread, chunk);
        }
        thread.charge(1);
    }
}

Ref cloneArray(Thread& thread, Ref original, const Class& klass) {
    const std::int32_t length = arrayLength(thread, original);
    const Ref clone = newArray(thread, klass, length);
    const auto count = static_cast<std::size_t>(length);
    if (klass.kind == LayoutKind::ReferenceArray) {
        copyReferences(thread, {original, 0, clone, 0, count});
    } else {
        const std::size_t start = firstElementOffset(klass.elementBytes);
        copyBytes(thread, original, start, clone, start, count * klass.elementBytes);
    }
    return clone;
}

Ref cloneInstance(Thread& thread, Ref original, const Class& klass) {
    const Root clone(thread, newObject(thread, klass));
    std::byte* body = bodyOf(thread, clone);
    std::memcpy(body + kFirstFieldOffset, bodyOf(thread, original) + kFirstFieldOffset,
                klass.instanceBytes - kFirstFieldOffset);
    // The references go through the barriers, and none must be left behind if one is refused.
    for (const std::uint32_t offset : klass.referenceOffsets) {
        storeAt(body + offset, kNull);
    }
    for (const std::uint32_t offset : klass.referenceOffsets) {
        storeReference(thread, clone, offset, loadReference(thread, original, offset));
    }
    thread.charge(workForBytes(klass.instanceBytes));
    return clone;
}

}  // namespace

void copyArray(Thread& thread, Ref from, std::int32_t fromIndex, Ref to, std::int32_t toIndex,
               std::int32_t length) {
    const Class& fromClass = classOf(thread, requireNonNull(thread, from));
    const Class& toClass = classOf(thread, requireNonNull(thread, to));
    const bool references =
        fromClass.kind == LayoutKind::ReferenceArray && toClass.kind == LayoutKind::ReferenceArray;
    if (!references && (&fromClass != &toClass || !fromClass.isArray())) [[unlikely]] {
        refuseArrays(thread, fromClass, toClass);
    }
    if ((fromIndex | toIndex | length) < 0 || length > arrayLength(thread, from) - fromIndex ||
        length > arrayLength(thread, to) - toIndex) [[unlikely]] {
        refuseRange(thread, from, fromIndex, to, toIndex, length);
    }
    const auto source = static_cast<std::size_t>(fromIndex);
    const auto target = static_cast<std::size_t>(toIndex);
    const auto count = static_cast<std::size_t>(length);
    if (references) {
        const Class* required = fromClass.isSubtypeOf(toClass) ? nullptr : toClass.component;
        copyReferences(thread, {from, source, to, target, count, required});
    } else {
        const std::size_t size = fromClass.elementBytes;
        copyBytes(thread, from, elementOffset(size, source), to, elementOffset(size, target),
                  size * count);
    }
}

Ref cloneObject(Thread& thread, Ref original) {
    const Root root(thread, original);
    const Class& klass = classOf(thread, original);
    return klass.isArray() ? cloneArray(thread, original, klass)
                           : cloneInstance(thread, original, klass);
}

}  // namespace rtjvm
