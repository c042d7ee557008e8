// Reference stores and bulk access to arrays.

#include <algorithm>
#include <cstring>

#include "gc/store_counts.h"
#include "memarea/areas.h"
#include "vm/areas/refusals.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

constexpr std::size_t kBulkChunkBytes = 8 * kWorkChunk;

bool tryNativeStore(std::byte* base, Ref holder, std::size_t offset, Ref value) {
    const gc::FastPaths& fast = gc::fastPaths(base);
    if (fast.storeCounts == nullptr) [[likely]] {
        return gc::storeWithBarriers(base, fast.barriers, holder, offset, value);
    }
    fast.storeCounts->inNative = true;
    const bool stored = gc::storeWithBarriers(base, fast.barriers, holder, offset, value);
    fast.storeCounts->inNative = false;
    return stored;
}

/// Calls `visit(done, chunk)` for each chunk. It charges between chunks, and for the last without
/// polling, so that short operations need no roots.
template <class Visit>
void inChunks(Thread& thread, Ref first, Ref second, std::size_t bytes, Visit visit) {
    std::size_t done = 0;
    if (bytes > kBulkChunkBytes) [[unlikely]] {
        const Root roots[] = {Root(thread, first), Root(thread, second)};
        for (; bytes - done > kBulkChunkBytes; done += kBulkChunkBytes) {
            visit(done, kBulkChunkBytes);
            thread.charge(workForBytes(kBulkChunkBytes));
        }
    }
    if (bytes != 0) {
        visit(done, bytes - done);
        thread.countdown -= workForBytes(bytes - done);
    }
}

}  // namespace

void checkNoHeapLoad(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    Vm& vm = thread.vm();
    if (isInHeap(vm, value) && !vm.areas().isKept(value)) {
        resolveHeapLoad(thread, holder, offset, value);
    }
}

void storeReference(Thread& thread, Ref holder, std::size_t offset, Ref value) {
    while (!tryNativeStore(thread.vm().base(), holder, offset, value)) [[unlikely]] {
        const Root roots[] = {Root(thread, holder), Root(thread, value)};
        value = resolveRefusedStore(thread, holder, offset, value);
    }
}

void mirrorWrite(Vm& vm, Ref array, std::size_t offset, std::size_t bytes) {
    const gc::FastPaths& fast = gc::fastPaths(vm.base());
    if (array == fast.halfCopied) [[unlikely]] {
        std::memcpy(addressOf(vm.base(), fast.halfCopiedTo) + offset, bodyOf(vm, array) + offset,
                    bytes);
    }
}

void readChunks(Thread& thread, Ref array, std::size_t offset, std::size_t bytes,
                FunctionRef<void(std::span<const std::byte>)> read) {
    inChunks(thread, array, kNull, bytes, [&](std::size_t done, std::size_t chunk) {
        read({bodyOf(thread, array) + offset + done, chunk});
    });
}

void writeChunks(Thread& thread, Ref array, std::size_t offset, std::size_t bytes,
                 FunctionRef<void(std::span<std::byte>)> write) {
    inChunks(thread, array, kNull, bytes, [&](std::size_t done, std::size_t chunk) {
        write({bodyOf(thread, array) + offset + done, chunk});
        mirrorWrite(thread.vm(), array, offset + done, chunk);
    });
}

void readBytes(Thread& thread, Ref array, std::size_t offset, void* to, std::size_t bytes) {
    inChunks(thread, array, kNull, bytes, [&](std::size_t done, std::size_t chunk) {
        std::memcpy(static_cast<std::byte*>(to) + done, bodyOf(thread, array) + offset + done,
                    chunk);
    });
}

void writeBytes(Thread& thread, Ref array, std::size_t offset, const void* from,
                std::size_t bytes) {
    inChunks(thread, array, kNull, bytes, [&](std::size_t done, std::size_t chunk) {
        std::memcpy(bodyOf(thread, array) + offset + done,
                    static_cast<const std::byte*>(from) + done, chunk);
        mirrorWrite(thread.vm(), array, offset + done, chunk);
    });
}

void copyBytes(Thread& thread, Ref from, std::size_t fromOffset, Ref to, std::size_t toOffset,
               std::size_t bytes) {
    Vm& vm = thread.vm();
    const bool backwards = from == to && toOffset > fromOffset;
    inChunks(thread, from, to, bytes, [&](std::size_t done, std::size_t chunk) {
        const std::size_t at = backwards ? bytes - done - chunk : done;
        std::memmove(bodyOf(vm, to) + toOffset + at, bodyOf(vm, from) + fromOffset + at, chunk);
        mirrorWrite(vm, to, toOffset + at, chunk);
    });
}

}  // namespace rtjvm
