#include "vm/string_table.h"

#include <cstring>

#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/root.h"

namespace rtjvm {
namespace {

std::uint32_t hashInSlices(Thread& thread, std::string_view bytes) {
    constexpr std::size_t kSlice = 4096;
    std::uint32_t hash = 0;
    for (std::size_t start = 0; start < bytes.size(); start += kSlice) {
        const std::string_view slice = bytes.substr(start, kSlice);
        hash = (hash * 31) + hashOfText(slice);
        thread.charge(20 + workForBytes(slice.size()));
    }
    return hash;
}

bool hasContents(Thread& thread, Ref string, StringContents contents) {
    const CoreClasses& core = thread.vm().core();
    const Ref bytes = loadField<Ref>(thread, string, core.stringValueOffset);
    bool equal = loadField<bool>(thread, string, core.stringCoderOffset) == contents.isUtf16 &&
                 static_cast<std::size_t>(arrayLength(thread, bytes)) == contents.bytes.size();
    if (equal) {
        const char* next = contents.bytes.data();
        readChunks(thread, bytes, firstElementOffset(1), contents.bytes.size(), [&](auto chunk) {
            equal = equal && std::memcmp(chunk.data(), next, chunk.size()) == 0;
            next += chunk.size();
        });
    }
    return equal;
}

}  // namespace

Ref newStringOver(Thread& thread, Ref bytes, bool isUtf16) {
    const CoreClasses& core = thread.vm().core();
    const Root kept(thread, bytes);
    const Ref string = newObject(thread, *core.string);
    storeField(thread, string, core.stringCoderOffset, isUtf16);
    storeReference(thread, string, core.stringValueOffset, bytes);
    return string;
}

Ref newString(Thread& thread, StringContents contents) {
    const Ref bytes = newArray(thread, *thread.vm().core().byteArray,
                               static_cast<std::int32_t>(contents.bytes.size()));
    writeElements(thread, bytes, 0, std::span(contents.bytes));
    return newStringOver(thread, bytes, contents.isUtf16);
}

Ref StringTable::intern(Thread& thread, StringContents contents, Ref candidate) {
    const std::uint32_t hash = hashInSlices(thread, contents.bytes);
    const auto matches = [&](Ref string) { return hasContents(thread, string, contents); };
    if (const Ref* known = strings_.find(hash, matches)) {
        return *known;
    }
    if (candidate == kNull) {
        const AllocateImmortal immortal(thread);
        candidate = newString(thread, contents);
    }
    return strings_.findOrAdd(memory_, hash, matches, candidate);
}

}  // namespace rtjvm
