#include "native/java_values.h"

#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {

Ref newByteArray(Thread& thread, std::span<const std::uint8_t> bytes) {
    const auto length = static_cast<std::int32_t>(bytes.size());
    const Ref array = newArray(thread, *thread.vm().core().byteArray, length);
    writeElements(thread, array, 0, bytes);
    return array;
}

Ref newByteArray(Thread& thread, std::string_view bytes) {
    return newByteArray(thread,
                        {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
}

std::string contentsOf(Thread& thread, Ref byteArray) {
    std::string bytes(arrayLength(thread, requireNonNull(thread, byteArray)), '\0');
    readElements(thread, byteArray, 0, std::span(bytes));
    return bytes;
}

std::vector<std::uint8_t> copyOfBytes(Thread& thread, Ref array, std::int32_t offset,
                                      std::int32_t length) {
    const std::int32_t available = arrayLength(thread, requireNonNull(thread, array));
    if (offset < 0 || length < 0 || offset > available - length) {
        throwJava(thread, "java/lang/ArrayIndexOutOfBoundsException",
                  "Array region " + std::to_string(offset) + ".." +
                      std::to_string(std::int64_t{offset} + length) + " out of bounds for length " +
                      std::to_string(available));
    }
    std::vector<std::uint8_t> bytes;
    bytes.reserve(length);
    readChunks(thread, array, elementOffset(1, offset), length,
               [&](std::span<const std::byte> chunk) {
                   const auto* first = reinterpret_cast<const std::uint8_t*>(chunk.data());
                   bytes.insert(bytes.end(), first, first + chunk.size());
               });
    return bytes;
}

Ref newArrayOf(Thread& thread, std::string_view className, std::size_t length,
               FunctionRef<Ref(std::size_t)> element) {
    constexpr Work kWorkPerElement = 16;
    const Class& arrayClass = arrayClassOf(thread, libraryClass(thread, className));
    const Root array(thread, newArray(thread, arrayClass, static_cast<std::int32_t>(length)));
    for (std::size_t index = 0; index < length; ++index) {
        storeElement(thread, array, index, element(index));
        thread.charge(kWorkPerElement);
    }
    return array;
}

Ref newStringArray(Thread& thread, std::span<const std::string> strings) {
    return newArrayOf(thread, "java/lang/String", strings.size(),
                      [&](std::size_t index) { return newString(thread, strings[index]); });
}

Ref newClassArray(Thread& thread, std::span<Class* const> classes) {
    return newArrayOf(thread, "java/lang/Class", classes.size(),
                      [&](std::size_t index) { return mirrorOf(thread, *classes[index]); });
}

std::int32_t staticIntOf(Thread& thread, Class& owner, std::string_view name) {
    initialize(thread, owner);
    return loadField<std::int32_t>(thread, owner.statics, owner.declaredField(name, "I")->offset);
}

Ref mirrorOrNull(Thread& thread, Class* klass) {
    return klass == nullptr ? kNull : mirrorOf(thread, *klass);
}

Ref stringOrNull(Thread& thread, std::string_view text) {
    return text.empty() ? kNull : newString(thread, text);
}

}  // namespace rtjvm::native
