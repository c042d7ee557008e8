#pragma once

// The hash tables behind Class::declaredField and Class::declaredMethod.

#include <cstdint>
#include <span>
#include <string_view>

#include "vm/member.h"

namespace rtjvm {

struct Signature {
    std::string_view name;
    std::string_view descriptor;
    std::uint32_t hash;

    static Signature of(std::string_view name, std::string_view descriptor) {
        return {name, descriptor, signatureHash(name, descriptor)};
    }

    static Signature of(const Member& member) {
        return {member.name, member.descriptor, member.hash};
    }
};

/// `index` is empty, or has a size that is a power of two and at least one free entry.
template <class Kind>
Kind* findInIndex(std::span<Kind> members, std::span<const std::uint16_t> index,
                  const Signature& wanted) {
    if (index.empty()) {
        return nullptr;
    }
    for (std::uint32_t probe = wanted.hash;; ++probe) {
        const std::uint16_t position = index[probe & (index.size() - 1)];
        if (position == 0) {
            return nullptr;
        }
        Kind& member = members[position - 1];
        if (member.hash == wanted.hash && member.name == wanted.name &&
            member.descriptor == wanted.descriptor) {
            return &member;
        }
    }
}

}  // namespace rtjvm
