// jdk.internal.misc.Unsafe. Threads switch only at polls, so every access here is atomic and
// sequentially consistent as it stands.

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "native/reflect/members.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

std::byte* rawAddress(std::int64_t address) {
    return reinterpret_cast<std::byte*>(address);  // NOLINT(performance-no-int-to-ptr)
}

/// With a null object, the offset is an address outside Java's memory.
template <class T>
T unsafeGet(Thread& thread, Ref /*self*/, Ref object, std::int64_t offset) {
    if constexpr (std::is_same_v<T, Ref>) {
        return loadReference(thread, requireNonNull(thread, object), offset);
    } else if constexpr (std::is_same_v<T, bool>) {
        return unsafeGet<std::int8_t>(thread, kNull, object, offset) != 0;
    } else {
        return object == kNull ? loadAt<T>(rawAddress(offset))
                               : loadField<T>(thread, object, offset);
    }
}

template <class T>
void unsafePut(Thread& thread, Ref /*self*/, Ref object, std::int64_t offset, T value) {
    if constexpr (std::is_same_v<T, Ref>) {
        storeReference(thread, requireNonNull(thread, object), offset, value);
    } else if (object == kNull) {
        storeAt(rawAddress(offset), value);
    } else {
        storeField(thread, object, offset, value);
    }
}

template <class T>
T compareAndExchange(Thread& thread, Ref self, Ref object, std::int64_t offset, T expected,
                     T value) {
    const T found = unsafeGet<T>(thread, self, object, offset);
    if (found == expected) {
        unsafePut(thread, self, object, offset, value);
    }
    return found;
}

template <class T>
bool compareAndSet(Thread& thread, Ref self, Ref object, std::int64_t offset, T expected, T value) {
    return compareAndExchange(thread, self, object, offset, expected, value) == expected;
}

template <class T>
T getAndAdd(Thread& thread, Ref self, Ref object, std::int64_t offset, T delta) {
    using Wrapping = std::make_unsigned_t<T>;
    const T found = unsafeGet<T>(thread, self, object, offset);
    const auto sum = static_cast<Wrapping>(found) + static_cast<Wrapping>(delta);
    unsafePut(thread, self, object, offset, static_cast<T>(sum));
    return found;
}

bool swapsLongsAtomically(Thread& /*thread*/) { return true; }

// Blocks of memory.

std::int64_t reallocateMemory(Thread& /*thread*/, Ref /*self*/, std::int64_t address,
                              std::int64_t bytes) {
    // NOLINTNEXTLINE(*-no-malloc): Java code owns the block.
    return reinterpret_cast<std::int64_t>(std::realloc(rawAddress(address), bytes));
}

std::int64_t allocateMemory(Thread& thread, Ref self, std::int64_t bytes) {
    return reallocateMemory(thread, self, 0, bytes);
}

void freeMemory(Thread& /*thread*/, Ref /*self*/, std::int64_t address) {
    std::free(rawAddress(address));  // NOLINT(*-no-malloc)
}

constexpr std::int64_t kRawChunkBytes = 8192;

/// As writeChunks, for an array or for raw memory.
void rewriteBlock(Thread& thread, Ref object, std::int64_t offset, std::int64_t bytes,
                  FunctionRef<void(std::span<std::byte>)> write) {
    if (object != kNull) {
        writeChunks(thread, object, offset, bytes, write);
        return;
    }
    for (std::int64_t done = 0; done < bytes; done += kRawChunkBytes) {
        const auto size = static_cast<std::size_t>(std::min(kRawChunkBytes, bytes - done));
        write({rawAddress(offset + done), size});
        thread.charge(workForBytes(size));
    }
}

void setMemory(Thread& thread, Ref /*self*/, Ref object, std::int64_t offset, std::int64_t bytes,
               std::int8_t value) {
    rewriteBlock(thread, object, offset, bytes, [&](std::span<std::byte> chunk) {
        std::memset(chunk.data(), value, chunk.size());
    });
}

void moveRawMemory(Thread& thread, std::int64_t from, std::int64_t to, std::int64_t bytes) {
    for (std::int64_t done = 0; done < bytes; done += kRawChunkBytes) {
        const std::int64_t size = std::min(kRawChunkBytes, bytes - done);
        const std::int64_t start = to < from ? done : bytes - done - size;
        std::memmove(rawAddress(to + start), rawAddress(from + start), size);
        thread.charge(workForBytes(size));
    }
}

void copyMemory(Thread& thread, Ref /*self*/, Ref from, std::int64_t fromOffset, Ref to,
                std::int64_t toOffset, std::int64_t bytes) {
    if (from != kNull && to != kNull) {
        copyBytes(thread, from, fromOffset, to, toOffset, bytes);
    } else if (from != kNull) {
        readBytes(thread, from, fromOffset, rawAddress(toOffset), bytes);
    } else if (to != kNull) {
        writeBytes(thread, to, toOffset, rawAddress(fromOffset), bytes);
    } else {
        moveRawMemory(thread, fromOffset, toOffset, bytes);
    }
}

void copySwapMemory(Thread& thread, Ref self, Ref from, std::int64_t fromOffset, Ref to,
                    std::int64_t toOffset, std::int64_t bytes, std::int64_t elementBytes) {
    copyMemory(thread, self, from, fromOffset, to, toOffset, bytes);
    rewriteBlock(thread, to, toOffset, bytes, [&](std::span<std::byte> chunk) {
        for (auto element = chunk.begin(); element != chunk.end(); element += elementBytes) {
            std::reverse(element, element + elementBytes);
        }
    });
}

// Where fields and elements lie.

std::int64_t fieldOffset(Thread& thread, Ref /*self*/, Ref field) {
    return fieldOf(thread, field).offset;
}

std::int64_t namedFieldOffset(Thread& thread, Ref /*self*/, Ref mirror, Ref name) {
    const std::string wanted = toModifiedUtf8(thread, name);
    for (const Field& field : classOfMirror(thread, mirror).fields) {
        if (field.name == wanted) {
            return field.offset;
        }
    }
    throwJava(thread, "java/lang/InternalError", wanted);
}

Ref staticFieldBase(Thread& thread, Ref /*self*/, Ref field) {
    return fieldOf(thread, field).owner->statics;
}

std::int32_t arrayIndexScale(Thread& thread, Ref /*self*/, Ref mirror) {
    const Class& klass = classOfMirror(thread, mirror);
    if (!klass.isArrayClass()) {
        throwJava(thread, "java/lang/IllegalArgumentException", "not an array class");
    }
    return klass.elementBytes;
}

std::int32_t arrayBaseOffset(Thread& thread, Ref self, Ref mirror) {
    return static_cast<std::int32_t>(firstElementOffset(arrayIndexScale(thread, self, mirror)));
}

// Classes.

Ref allocateInstance(Thread& thread, Ref /*self*/, Ref mirror) {
    return newObject(thread, instantiableClass(thread, classOfMirror(thread, mirror)));
}

bool shouldBeInitialized(Thread& thread, Ref /*self*/, Ref mirror) {
    return !classOfMirror(thread, mirror).isInitialized();
}

void ensureClassInitialized(Thread& thread, Ref /*self*/, Ref mirror) {
    initialize(thread, classOfMirror(thread, mirror));
}

std::int32_t getLoadAverage(Thread& thread, Ref /*self*/, Ref array, std::int32_t count) {
    std::array<double, 3> averages{};
    const int known = getloadavg(averages.data(), count);
    writeElements(thread, array, 0, std::span(averages).first(std::max(known, 0)));
    return known;
}

using std::int16_t;
using std::int32_t;
using std::int64_t;
using std::int8_t;

/// Those with a descriptor stand in for Java methods that only call one of the others.
constexpr NativeMethod kUnsafeMethods[] = {
    leaf<unsafeGet<bool>>("getBoolean"),
    leaf<unsafePut<bool>>("putBoolean"),
    leaf<unsafeGet<int8_t>>("getByte"),
    leaf<unsafePut<int8_t>>("putByte"),
    leaf<unsafeGet<char16_t>>("getChar"),
    leaf<unsafePut<char16_t>>("putChar"),
    leaf<unsafeGet<int16_t>>("getShort"),
    leaf<unsafePut<int16_t>>("putShort"),
    leaf<unsafeGet<int32_t>>("getInt"),
    leaf<unsafePut<int32_t>>("putInt"),
    leaf<unsafeGet<int64_t>>("getLong"),
    leaf<unsafePut<int64_t>>("putLong"),
    leaf<unsafeGet<float>>("getFloat"),
    leaf<unsafePut<float>>("putFloat"),
    leaf<unsafeGet<double>>("getDouble"),
    leaf<unsafePut<double>>("putDouble"),
    bind<unsafeGet<Ref>>("getReference"),
    bind<unsafePut<Ref>>("putReference"),
    leaf<unsafeGet<bool>>("getBooleanVolatile"),
    leaf<unsafePut<bool>>("putBooleanVolatile"),
    leaf<unsafeGet<int8_t>>("getByteVolatile"),
    leaf<unsafePut<int8_t>>("putByteVolatile"),
    leaf<unsafeGet<char16_t>>("getCharVolatile"),
    leaf<unsafePut<char16_t>>("putCharVolatile"),
    leaf<unsafeGet<int16_t>>("getShortVolatile"),
    leaf<unsafePut<int16_t>>("putShortVolatile"),
    leaf<unsafeGet<int32_t>>("getIntVolatile"),
    leaf<unsafePut<int32_t>>("putIntVolatile"),
    leaf<unsafeGet<int64_t>>("getLongVolatile"),
    leaf<unsafePut<int64_t>>("putLongVolatile"),
    leaf<unsafeGet<float>>("getFloatVolatile"),
    leaf<unsafePut<float>>("putFloatVolatile"),
    leaf<unsafeGet<double>>("getDoubleVolatile"),
    leaf<unsafePut<double>>("putDoubleVolatile"),
    bind<unsafeGet<Ref>>("getReferenceVolatile"),
    bind<unsafePut<Ref>>("putReferenceVolatile"),
    bind<compareAndSet<Ref>>("compareAndSetReference"),
    leaf<compareAndSet<int32_t>>("compareAndSetInt"),
    leaf<compareAndSet<int64_t>>("compareAndSetLong"),
    bind<compareAndExchange<Ref>>("compareAndExchangeReference"),
    leaf<compareAndExchange<int32_t>>("compareAndExchangeInt"),
    leaf<compareAndExchange<int64_t>>("compareAndExchangeLong"),
    leaf<getAndAdd<int32_t>>("getAndAddInt", "(Ljava/lang/Object;JI)I"),
    leaf<getAndAdd<int64_t>>("getAndAddLong", "(Ljava/lang/Object;JJ)J"),
    bind<unsafeGet<Ref>>("getReferenceAcquire", "(Ljava/lang/Object;J)Ljava/lang/Object;"),
    leaf<unsafeGet<char16_t>>("getCharUnaligned", "(Ljava/lang/Object;J)C"),
    leaf<unsafeGet<int16_t>>("getShortUnaligned", "(Ljava/lang/Object;J)S"),
    leaf<unsafeGet<int32_t>>("getIntUnaligned", "(Ljava/lang/Object;J)I"),
    leaf<unsafeGet<int64_t>>("getLongUnaligned", "(Ljava/lang/Object;J)J"),
    leaf<unsafePut<char16_t>>("putCharUnaligned", "(Ljava/lang/Object;JC)V"),
    leaf<unsafePut<int16_t>>("putShortUnaligned", "(Ljava/lang/Object;JS)V"),
    leaf<unsafePut<int32_t>>("putIntUnaligned", "(Ljava/lang/Object;JI)V"),
    leaf<unsafePut<int64_t>>("putLongUnaligned", "(Ljava/lang/Object;JJ)V"),
    bind<allocateMemory>("allocateMemory0"),
    bind<reallocateMemory>("reallocateMemory0"),
    bind<freeMemory>("freeMemory0"),
    bind<setMemory>("setMemory0"),
    bind<copyMemory>("copyMemory0"),
    bind<copySwapMemory>("copySwapMemory0"),
    bind<fieldOffset>("objectFieldOffset0"),
    bind<namedFieldOffset>("objectFieldOffset1"),
    bind<fieldOffset>("staticFieldOffset0"),
    bind<staticFieldBase>("staticFieldBase0"),
    bind<arrayIndexScale>("arrayIndexScale0"),
    bind<arrayBaseOffset>("arrayBaseOffset0"),
    bind<allocateInstance>("allocateInstance"),
    bind<shouldBeInitialized>("shouldBeInitialized0"),
    bind<ensureClassInitialized>("ensureClassInitialized0"),
    bind<getLoadAverage>("getLoadAverage0"),
};

}  // namespace

NativeClasses unsafeNatives() {
    static constexpr NativeMethod kAtomicLong[] = {leaf<swapsLongsAtomically>("VMSupportsCS8")};
    static constexpr NativeClass kClasses[] = {
        {"jdk/internal/misc/Unsafe", kUnsafeMethods},
        {"java/util/concurrent/atomic/AtomicLong", kAtomicLong},
    };
    return kClasses;
}

}  // namespace rtjvm::native
