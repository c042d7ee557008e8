// Inflater and Deflater. zlib is given a small slice at a time, so other threads can run between.

#include <zlib.h>

#include <limits>
#include <memory>

#include "native/io/byte_cursor.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

constexpr std::size_t kInflateBytes = 2048;
constexpr Work kInflateWork = 2;  // For each byte that comes out.
constexpr std::size_t kDeflateBytes = 256;
constexpr Work kDeflateWork = 16;  // For each byte that goes in.
constexpr Work kDeflaterSetUpWork = 10'000;
constexpr std::size_t kNoLimit = std::numeric_limits<uInt>::max();

struct ZlibState : z_stream {
    /// Deflating at level 0, which only copies, and cuts its blocks by the input that it is shown.
    bool stores = false;
};

/// One call of inflate or deflate, as Java made it.
struct ZlibCall {
    Thread& thread;
    ZlibState& stream;
    ByteCursor input;
    ByteCursor output;

    /// Runs `operation` on the next slices, and moves past what it used.
    template <class Operation>
    int step(std::size_t inputLimit, std::size_t outputLimit, Operation operation) {
        // zlib refuses a null pointer even when it is offered no room, as an empty buffer may have.
        Bytef nowhere = 0;
        const auto in = input.next(thread, inputLimit);
        const auto out = output.next(thread, outputLimit);
        stream.next_in = in.data();
        stream.avail_in = static_cast<uInt>(in.size());
        stream.next_out = out.empty() ? &nowhere : out.data();
        stream.avail_out = static_cast<uInt>(out.size());
        const int status = operation();
        stream.next_out = nullptr;
        input.consumed(in.size() - stream.avail_in);
        output.filled(thread, out.size() - stream.avail_out);
        return status;
    }

    /// Java takes two 31-bit counts and two flags in one long.
    [[nodiscard]] std::int64_t result(bool finished, bool otherFlag) const {
        return static_cast<std::int64_t>(input.done() | output.done() << 31 |
                                         std::uint64_t{finished} << 62 |
                                         std::uint64_t{otherFlag} << 63);
    }
};

void checkZlib(Thread& thread, int status, const z_stream& stream) {
    if (status == Z_MEM_ERROR) {
        throwOutOfMemory(thread, "zlib");
    }
    if (status != Z_OK) {
        throwJava(thread, "java/lang/IllegalArgumentException",
                  stream.msg != nullptr ? stream.msg : "");
    }
}

std::int64_t inflateSliced(ZlibCall call, Ref inflater) {
    int status = Z_OK;
    do {
        const std::size_t before = call.input.done() + call.output.done();
        status = call.step(kInflateBytes, kInflateBytes,
                           [&] { return inflate(&call.stream, Z_SYNC_FLUSH); });
        call.thread.charge(static_cast<Work>(call.input.done() + call.output.done() - before) *
                           kInflateWork);
    } while (status == Z_OK);  // It ends with Z_BUF_ERROR when it needs input or room.

    if (status == Z_DATA_ERROR) {
        const Class& owner = libraryClass(call.thread, "java/util/zip/Inflater");
        storeField(call.thread, inflater, owner.offsetOf("inputConsumed"),
                   static_cast<std::int32_t>(call.input.done()));
        storeField(call.thread, inflater, owner.offsetOf("outputConsumed"),
                   static_cast<std::int32_t>(call.output.done()));
        throwJava(call.thread, "java/util/zip/DataFormatException",
                  call.stream.msg != nullptr ? call.stream.msg : "");
    }
    if (status == Z_MEM_ERROR) {
        checkZlib(call.thread, status, call.stream);
    }
    return call.result(status == Z_STREAM_END, status == Z_NEED_DICT);
}

/// Flushes only with the last slice, so the output is what one call would have made.
int deflateInput(ZlibCall& call, int flush) {
    const bool stores = call.stream.stores;
    const std::size_t limit = stores ? 0x10000 : kDeflateBytes;
    for (;;) {
        const bool isLast = call.input.remaining() <= limit;
        const std::size_t before = call.input.done();
        const int status = call.step(
            limit, kNoLimit, [&] { return deflate(&call.stream, isLast ? flush : Z_NO_FLUSH); });
        const std::size_t taken = call.input.done() - before;
        call.thread.charge(stores ? workForBytes(taken) : static_cast<Work>(taken) * kDeflateWork);
        if (isLast || status != Z_OK || call.output.remaining() == 0) {
            return status;
        }
    }
}

/// `change` is 0, or 1 with the new strategy at bit 1 and the new level at bit 3.
std::int64_t deflateSliced(ZlibCall call, Ref /*deflater*/, std::int32_t flush,
                           std::int32_t change) {
    if (change == 0) {
        return call.result(deflateInput(call, flush) == Z_STREAM_END, false);
    }
    if (call.stream.total_in > 0) {
        deflateInput(call, Z_NO_FLUSH);  // What was given so far keeps the old level.
    }
    const int level = change >> 3;
    const int status = call.step(
        0, kNoLimit, [&] { return deflateParams(&call.stream, level, (change >> 1) & 3); });
    if (status == Z_OK) {
        call.stream.stores = level == 0;
    }
    return call.result(false, status == Z_BUF_ERROR);
}

/// The four forms of a call: from an array or from memory, into an array or into memory.
template <auto kRun, class... Extra>
struct ZlibForms {
    using Int = std::int32_t;
    using Long = std::int64_t;

    static Long arrays(Thread& thread, Ref self, Long stream, Ref in, Int inOffset, Int inLength,
                       Ref out, Int outOffset, Int outLength, Extra... extra) {
        return kRun({thread,
                     *pointerAt<ZlibState>(stream),
                     {thread, in, inOffset, inLength},
                     {thread, out, outOffset, outLength}},
                    self, extra...);
    }

    static Long toMemory(Thread& thread, Ref self, Long stream, Ref in, Int inOffset, Int inLength,
                         Long out, Int outLength, Extra... extra) {
        return kRun({thread,
                     *pointerAt<ZlibState>(stream),
                     {thread, in, inOffset, inLength},
                     {out, outLength}},
                    self, extra...);
    }

    static Long fromMemory(Thread& thread, Ref self, Long stream, Long in, Int inLength, Ref out,
                           Int outOffset, Int outLength, Extra... extra) {
        return kRun({thread,
                     *pointerAt<ZlibState>(stream),
                     {in, inLength},
                     {thread, out, outOffset, outLength}},
                    self, extra...);
    }

    static Long memory(Thread& thread, Ref self, Long stream, Long in, Int inLength, Long out,
                       Int outLength, Extra... extra) {
        return kRun({thread, *pointerAt<ZlibState>(stream), {in, inLength}, {out, outLength}}, self,
                    extra...);
    }
};

/// What the two directions have in common.
template <auto kSetDictionary, auto kReset, auto kEnd>
struct ZlibStream {
    static void setDictionary(Thread& thread, std::int64_t address, Ref array, std::int32_t offset,
                              std::int32_t length) {
        const ByteCursor bytes(thread, array, offset, length);
        setDictionaryAt(thread, address, addressAsLong(bytes.next(thread, kNoLimit).data()),
                        length);
    }

    static void setDictionaryAt(Thread& thread, std::int64_t address, std::int64_t bytes,
                                std::int32_t length) {
        auto* stream = pointerAt<ZlibState>(address);
        checkZlib(thread,
                  kSetDictionary(stream, pointerAt<Bytef>(bytes), static_cast<uInt>(length)),
                  *stream);
    }

    static std::int32_t checksum(Thread& /*thread*/, std::int64_t address) {
        return static_cast<std::int32_t>(pointerAt<ZlibState>(address)->adler);
    }

    static void reset(Thread& /*thread*/, std::int64_t address) {
        kReset(pointerAt<ZlibState>(address));
    }

    static void end(Thread& /*thread*/, std::int64_t address) {
        const std::unique_ptr<ZlibState> stream(pointerAt<ZlibState>(address));
        kEnd(stream.get());
    }
};

int zlibWindowBits(bool withoutHeader) { return withoutHeader ? -MAX_WBITS : MAX_WBITS; }

std::int64_t newInflater(Thread& thread, bool withoutHeader) {
    auto stream = std::make_unique<ZlibState>();
    checkZlib(thread, inflateInit2(stream.get(), zlibWindowBits(withoutHeader)), *stream);
    return addressAsLong(stream.release());
}

std::int64_t newDeflater(Thread& thread, std::int32_t level, std::int32_t strategy,
                         bool withoutHeader) {
    constexpr int kMemoryLevel = 8;
    thread.charge(kDeflaterSetUpWork);
    auto stream = std::make_unique<ZlibState>();
    checkZlib(thread,
              deflateInit2(stream.get(), level, Z_DEFLATED, zlibWindowBits(withoutHeader),
                           kMemoryLevel, strategy),
              *stream);
    stream->stores = level == 0;
    return addressAsLong(stream.release());
}

}  // namespace

NativeClasses compressionNatives() {
    using Inflating = ZlibForms<inflateSliced>;
    using Inflater = ZlibStream<inflateSetDictionary, inflateReset, inflateEnd>;
    static constexpr NativeMethod kInflater[] = {
        bind<newInflater>("init"),
        bind<Inflating::arrays>("inflateBytesBytes"),
        bind<Inflating::toMemory>("inflateBytesBuffer"),
        bind<Inflating::fromMemory>("inflateBufferBytes"),
        bind<Inflating::memory>("inflateBufferBuffer"),
        bind<Inflater::setDictionary>("setDictionary"),
        bind<Inflater::setDictionaryAt>("setDictionaryBuffer"),
        leaf<Inflater::checksum>("getAdler"),
        leaf<Inflater::reset>("reset"),
        leaf<Inflater::end>("end"),
    };
    using Deflating = ZlibForms<deflateSliced, std::int32_t, std::int32_t>;
    using Deflater = ZlibStream<deflateSetDictionary, deflateReset, deflateEnd>;
    static constexpr NativeMethod kDeflater[] = {
        bind<newDeflater>("init"),
        bind<Deflating::arrays>("deflateBytesBytes"),
        bind<Deflating::toMemory>("deflateBytesBuffer"),
        bind<Deflating::fromMemory>("deflateBufferBytes"),
        bind<Deflating::memory>("deflateBufferBuffer"),
        bind<Deflater::setDictionary>("setDictionary"),
        bind<Deflater::setDictionaryAt>("setDictionaryBuffer"),
        leaf<Deflater::checksum>("getAdler"),
        leaf<Deflater::reset>("reset"),
        leaf<Deflater::end>("end"),
    };
    static constexpr NativeClass kClasses[] = {{"java/util/zip/Inflater", kInflater},
                                               {"java/util/zip/Deflater", kDeflater}};
    return kClasses;
}

}  // namespace rtjvm::native
