#pragma once

// String concatenation at run time: one native call, which allocates only the result.

#include <span>

#include "memarea/ref.h"
#include "vm/natives.h"

namespace rtjvm {

/// The pieces of a string. A recipe lives in the metadata zone.
struct Recipe {
    struct Piece {
        /// The type of the next argument: Z, C, I, J, or L for a String. 0 for a constant.
        char type = 0;
        /// An immortal string.
        Ref constant = kNull;
    };

    std::span<const Piece> pieces;
};

/// The code of every native method of a generated class. Its first argument is the address of a
/// Recipe, and the others are as that says.
const NativeMethod& followRecipeNative();

}  // namespace rtjvm
