// CRC32 and Adler32.

#include <zlib.h>

#include "native/io/byte_cursor.h"
#include "native/registry.h"
#include "vm/thread.h"

namespace rtjvm::native {
namespace {

using ChecksumFunction = uLong (*)(uLong, const Bytef*, z_size_t);

template <ChecksumFunction kUpdate>
struct Checksum {
    static std::int32_t ofByte(Thread& /*thread*/, std::int32_t sum, std::int32_t value) {
        const auto byte = static_cast<Bytef>(value);
        return static_cast<std::int32_t>(kUpdate(static_cast<std::uint32_t>(sum), &byte, 1));
    }

    static std::int32_t ofArray(Thread& thread, std::int32_t sum, Ref array, std::int32_t offset,
                                std::int32_t length) {
        return of(thread, sum, {thread, array, offset, length});
    }

    static std::int32_t ofMemory(Thread& thread, std::int32_t sum, std::int64_t address,
                                 std::int32_t offset, std::int32_t length) {
        return of(thread, sum, {address + offset, length});
    }

private:
    static std::int32_t of(Thread& thread, std::int32_t start, ByteCursor bytes) {
        constexpr std::size_t kBytesPerUnit = 4;
        uLong sum = static_cast<std::uint32_t>(start);
        while (bytes.remaining() > 0) {
            const auto slice = bytes.next(thread, kWorkChunk * kBytesPerUnit);
            sum = kUpdate(sum, slice.data(), slice.size());
            bytes.consumed(slice.size());
            thread.charge(static_cast<Work>(slice.size() / kBytesPerUnit));
        }
        return static_cast<std::int32_t>(sum);
    }
};

}  // namespace

NativeClasses checksumNatives() {
    using Crc = Checksum<crc32_z>;
    using Adler = Checksum<adler32_z>;
    static constexpr NativeMethod kCrc[] = {
        leaf<Crc::ofByte>("update"),
        bind<Crc::ofArray>("updateBytes0"),
        bind<Crc::ofMemory>("updateByteBuffer0"),
    };
    static constexpr NativeMethod kAdler[] = {
        leaf<Adler::ofByte>("update"),
        bind<Adler::ofArray>("updateBytes"),
        bind<Adler::ofMemory>("updateByteBuffer"),
    };
    static constexpr NativeClass kClasses[] = {{"java/util/zip/CRC32", kCrc},
                                               {"java/util/zip/Adler32", kAdler}};
    return kClasses;
}

}  // namespace rtjvm::native
