#include "vm/areas/copy_out.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "memarea/area.h"
#include "vm/areas/slots.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

constexpr std::size_t kMostObjectsToCopy = 64;

/// The root, then the rest of what has to be copied; or nothing.
std::vector<Ref> graphToCopy(Thread& thread, Ref root, FunctionRef<bool(Ref)> mustCopy) {
    std::vector<Ref> graph{root};
    for (std::size_t i = 0; i < graph.size(); ++i) {
        const Ref object = graph[i];
        if (graph.size() > kMostObjectsToCopy || !isLibraryObject(thread.vm(), object)) {
            return {};
        }
        forEachReferenceSlot(thread.vm(), object, [&](std::size_t offset) {
            thread.charge(static_cast<Work>(graph.size()));
            const Ref value = loadField<Ref>(thread, object, offset);
            if (value != kNull && graph.size() <= kMostObjectsToCopy && mustCopy(value) &&
                std::find(graph.begin(), graph.end(), value) == graph.end()) {
                graph.push_back(value);
            }
        });
    }
    return graph;
}

Ref copyWithoutReferences(Thread& thread, Ref original) {
    const Class& klass = classOf(thread, original);
    if (klass.kind == LayoutKind::PrimitiveArray) {
        return cloneObject(thread, original);
    }
    if (klass.isArrayClass()) {
        return newArray(thread, klass, arrayLength(thread, original));
    }
    const Ref copy = newObject(thread, klass);
    std::byte* body = bodyOf(thread, copy);
    std::memcpy(body + kFirstFieldOffset, bodyOf(thread, original) + kFirstFieldOffset,
                klass.instanceBytes - kFirstFieldOffset);
    for (const std::uint32_t offset : klass.referenceOffsets) {
        storeAt(body + offset, kNull);
    }
    return copy;
}

}  // namespace

Ref copyOut(Thread& thread, Ref root, Area& target, FunctionRef<bool(Ref)> mustCopy) {
    const std::vector<Ref> originals = graphToCopy(thread, root, mustCopy);
    const AllocateIn guard(thread, &target);
    std::vector<Root> copies;
    copies.reserve(originals.size());
    for (const Ref original : originals) {
        copies.emplace_back(thread, copyWithoutReferences(thread, original));
    }
    for (std::size_t i = 0; i < originals.size(); ++i) {
        forEachReferenceSlot(thread.vm(), originals[i], [&](std::size_t offset) {
            thread.charge(static_cast<Work>(originals.size()));
            const Ref value = loadField<Ref>(thread, originals[i], offset);
            const auto place = static_cast<std::size_t>(
                std::find(originals.begin(), originals.end(), value) - originals.begin());
            storeReference(thread, copies[i], offset,
                           place < copies.size() ? copies[place].get() : value);
        });
    }
    return copies.empty() ? kNull : copies.front().get();
}

}  // namespace rtjvm
