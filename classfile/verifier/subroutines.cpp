#include "classfile/verifier/subroutines.h"

#include <algorithm>
#include <limits>

namespace rtjvm::classfile {
namespace {

bool isReturnAddress(Type type) { return type.kind() == Type::kReturnAddress; }

}  // namespace

Subroutines::Subroutines(const CodeLayout& layout, Workspace& workspace)
    : layout_(layout),
      workspace_(workspace),
      returnSlots_(workspace.arena()),
      live_(workspace.allocate<Locals>(layout.blocks().size())) {
    for (const BasicBlock& block : layout.blocks()) {
        workspace.charge(1 + returnSlots_.size());
        if (block.flow() == Flow::kResume && bitOf(block.last.index()) == 0) {
            returnSlots_.push_back(block.last.index());
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (std::size_t index = live_.size(); index-- > 0;) {
            const Locals live = computeLive(index);
            changed = changed || live != live_[index];
            live_[index] = live;
        }
    }
}

Subroutines::Locals Subroutines::bitOf(std::uint32_t slot) const {
    workspace_.charge(returnSlots_.size());
    const auto place = std::find(returnSlots_.begin(), returnSlots_.end(), slot);
    if (place == returnSlots_.end()) {
        return 0;
    }
    // Should the bits run out, the last one stands for all further locals.
    constexpr std::ptrdiff_t kLastBit = std::numeric_limits<Locals>::digits - 1;
    return Locals{1} << std::min(place - returnSlots_.begin(), kLastBit);
}

Subroutines::Locals Subroutines::liveAt(std::size_t block) const {
    return block < live_.size() ? live_[block] : 0;
}

Subroutines::Locals Subroutines::computeLive(std::size_t index) const {
    constexpr Locals kSharedBit = ~(~Locals{0} >> 1);
    const BasicBlock& block = layout_.blocks()[index];
    workspace_.charge(4 + block.targets.size() + block.handlers.size());

    Locals live = block.fallsThrough() || block.flow() == Flow::kCall ? liveAt(index + 1) : 0;
    for (const std::uint32_t target : block.targets) {
        live |= live_[target];
    }
    if (block.flow() == Flow::kResume) {
        live |= bitOf(block.last.index());
    } else if (storesLocal(block.last.opcode)) {
        live &= ~bitOf(block.last.index()) | kSharedBit;
    }
    for (const std::uint16_t row : block.handlers) {
        live |= live_[layout_.handlerBlock(row)];
    }
    return live;
}

void Subroutines::forgetDeadAddresses(const Frame& frame, std::uint32_t block) const {
    const std::span<Type> slots = frame.used();
    Locals live = live_[block];
    const auto isLive = [&](std::uint32_t slot) {
        return slot >= frame.locals().size() || (live & bitOf(slot)) != 0;
    };
    // What is needed after returning through a live address is live too.
    Locals before = 0;
    do {
        before = live;
        workspace_.charge(slots.size());
        for (std::uint32_t slot = 0; slot < slots.size(); ++slot) {
            if (isReturnAddress(slots[slot]) && isLive(slot)) {
                live |= liveAt(slots[slot].detail() + std::size_t{1});
            }
        }
    } while (live != before);

    for (std::uint32_t slot = 0; slot < slots.size(); ++slot) {
        if (isReturnAddress(slots[slot]) && !isLive(slot)) {
            slots[slot] = Type::kUnusable;
        }
    }
}

void Subroutines::refuseRecursion(const Frame& frame) const {
    const auto subroutineOf = [&](Type address) {
        return layout_.blocks()[address.detail()].targets[0];
    };
    const std::span<const Type> slots = frame.used();
    for (const Type type : slots.first(slots.size() - 1)) {
        if (isReturnAddress(type) && subroutineOf(type) == subroutineOf(slots.back())) {
            throwVerifyError({"Recursive call of a subroutine"});
        }
    }
}

bool Subroutines::haveSameAddresses(const Frame& first, const Frame& second) {
    // Frames of different depths are left for merging to refuse.
    const auto agree = [](Type left, Type right) {
        return left == right || (!isReturnAddress(left) && !isReturnAddress(right));
    };
    return first.used().size() != second.used().size() ||
           std::equal(first.used().begin(), first.used().end(), second.used().begin(), agree);
}

}  // namespace rtjvm::classfile
