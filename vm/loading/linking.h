#pragma once

// The steps that turn a parsed class file, whose supertypes are loaded, into a Class. They run on
// a class that no other thread can see yet, so they may be preempted anywhere.

#include <cstdint>
#include <span>

#include "vm/class.h"

namespace rtjvm {

class Memory;

/// The most superclasses that a class may have.
inline constexpr std::size_t kMaxHierarchyDepth = 1000;

/// The most superinterfaces that a class may have, counting each once for every direct supertype
/// that brings it.
inline constexpr std::size_t kMaxSuperinterfaces = 10000;

/// Past this much metadata only the library's classes are defined. The rest of the zone is for
/// them, and for the classes that exist.
inline constexpr std::size_t kMaxClassMetadataBytes = std::size_t{768} << 20;

/// The size of a field or an array element whose type has that letter.
constexpr std::uint8_t bytesOfType(char type) {
    switch (type) {
        case 'Z':
        case 'B': return 1;
        case 'C':
        case 'S': return 2;
        case 'J':
        case 'D': return 8;
        default: return 4;
    }
}

/// Sets `depth` and `ancestors`.
void linkAncestors(Memory& memory, Class& klass);

/// A table for Class::itables, from distinct interfaces.
std::span<Itable> newItables(Memory& memory, std::span<Class* const> interfaces);

/// Sets `fields`, `methods` and their indices.
void linkMembers(Thread& thread, Class& klass);

/// Sets the Layout and the fields' offsets, and allocates `statics`.
void linkFields(Thread& thread, Class& klass);

/// Sets `vtable`, `itables` and each method's place in them.
void linkDispatch(Thread& thread, Class& klass);

}  // namespace rtjvm
