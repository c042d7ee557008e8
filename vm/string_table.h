#pragma once

#include <string_view>

#include "memarea/ref.h"
#include "vm/loading/hash_trie.h"

namespace rtjvm {

class Thread;

/// What a java.lang.String holds: Latin-1 bytes if all its characters allow, otherwise UTF-16 in
/// the machine's byte order. So equal strings have equal contents.
struct StringContents {
    std::string_view bytes;
    bool isUtf16 = false;
};

/// Wraps a byte[] that holds such contents.
Ref newStringOver(Thread& thread, Ref bytes, bool isUtf16);
Ref newString(Thread& thread, StringContents contents);

/// The interned strings, all of them immortal.
class StringTable {
public:
    explicit StringTable(Memory& memory) : memory_(memory) {}

    /// `candidate`, unless it is null, is an immortal string with those contents.
    Ref intern(Thread& thread, StringContents contents, Ref candidate = kNull);

private:
    Memory& memory_;
    HashTrie<Ref> strings_;
};

}  // namespace rtjvm
