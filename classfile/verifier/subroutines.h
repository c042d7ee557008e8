#pragma once

// jsr and ret. A block is analysed once for each arrangement of return addresses with which it is
// reached, and those analyses are never merged. That is sound whatever the code does, and needs no
// notion of where a subroutine ends. To keep the copies few, a return address is forgotten as soon
// as no `ret` can use it, as when an exception or a `break` has left the subroutine.

#include <cstdint>
#include <span>
#include <vector>

#include "classfile/verifier/code_layout.h"
#include "classfile/verifier/frame.h"

namespace rtjvm::classfile {

class Subroutines {
public:
    Subroutines(const CodeLayout& layout, Workspace& workspace);

    /// For a frame that is about to enter the block.
    void forgetDeadAddresses(const Frame& frame, std::uint32_t block) const;

    /// For a frame that enters a subroutine, with the new address on top of its stack.
    void refuseRecursion(const Frame& frame) const;

    static bool haveSameAddresses(const Frame& first, const Frame& second);

private:
    /// Has a bit for each local that some `ret` names.
    using Locals = std::uint64_t;

    [[nodiscard]] Locals bitOf(std::uint32_t slot) const;
    [[nodiscard]] Locals liveAt(std::size_t block) const;
    [[nodiscard]] Locals computeLive(std::size_t index) const;

    const CodeLayout& layout_;
    Workspace& workspace_;
    std::pmr::vector<std::uint16_t> returnSlots_;
    /// For each block, the locals that a `ret` may read before they are overwritten, short of what
    /// happens after returning from the subroutine that the block is in.
    std::span<Locals> live_;
};

}  // namespace rtjvm::classfile
