#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "vm/loading/metadata.h"

namespace rtjvm {

inline std::uint32_t hashOfText(std::string_view text) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(text));
}

/// An insert-only set in the metadata zone. Each level of the tree consumes two bits of the hash,
/// so it grows without the pause of a rehash, and a search may be preempted inside `matches`.
template <class Item>
class HashTrie {
public:
    template <class Matches>
    [[nodiscard]] Item* find(std::uint32_t hash, Matches matches) const {
        Node* node = *const_cast<HashTrie*>(this)->search(hash, matches);
        return node != nullptr ? &node->item : nullptr;
    }

    /// Gives the matching item if there is one, and otherwise adds `item`.
    template <class Matches>
    Item& findOrAdd(Memory& memory, std::uint32_t hash, Matches matches, Item item) {
        Node** link = search(hash, matches);
        if (*link == nullptr) {
            *link = &newMetadata<Node>(memory, hash, item);
        }
        return (*link)->item;
    }

private:
    struct Node {
        std::uint32_t hash;
        Item item;
        Node* children[4] = {};
    };

    template <class Matches>
    Node** search(std::uint32_t hash, Matches& matches) {
        Node** link = &root_;
        for (std::uint32_t path = hash; *link != nullptr; path >>= 2) {
            if ((*link)->hash == hash && matches((*link)->item)) {
                break;
            }
            link = &(*link)->children[path & 3];
        }
        return link;
    }

    Node* root_ = nullptr;
};

}  // namespace rtjvm
