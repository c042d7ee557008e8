#pragma once

#include <cstdint>

#include "memarea/object.h"

namespace rtjvm::gc {

/// What a store does about a white value while the collector marks. Both real barriers also shade
/// the value that is overwritten, so that each stack needs scanning only once.
enum class ColourBarrier : std::uint8_t {
    None,
    /// Shades the value.
    Dijkstra,
    /// Makes a black holder grey again.
    Steele,
};

/// What a collector needs of the code that touches objects.
struct Barriers {
    ObjectShape shape = ObjectShape::Direct;
    ColourBarrier colour = ColourBarrier::None;
};

/// The same as a type, for code that is compiled once for each collector.
template <ObjectShape kObjectShape, ColourBarrier kColourBarrier>
struct BarrierPolicy {
    static constexpr ObjectShape kShape = kObjectShape;
    static constexpr ColourBarrier kColour = kColourBarrier;
};

/// Calls `use` with a value of the BarrierPolicy type that stands for `barriers`.
template <class Use>
auto withPolicy(Barriers barriers, Use use) {
    using enum ColourBarrier;
    using enum ObjectShape;
    if (barriers.shape == Handles) {
        return barriers.colour == Steele ? use(BarrierPolicy<Handles, Steele>{})
                                         : use(BarrierPolicy<Handles, Dijkstra>{});
    }
    if (barriers.colour == None) {
        return use(BarrierPolicy<Direct, None>{});
    }
    return barriers.colour == Steele ? use(BarrierPolicy<Direct, Steele>{})
                                     : use(BarrierPolicy<Direct, Dijkstra>{});
}

}  // namespace rtjvm::gc
