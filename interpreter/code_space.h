#pragma once

#include <cstddef>
#include <span>

#include "interpreter/code.h"
#include "interpreter/handlers.h"
#include "support/reservation.h"

namespace rtjvm::interpreter {

struct Draft;

/// Holds every instruction of a VM, and beside it, at the same index, its Site.
class CodeSpace {
public:
    static constexpr std::size_t kCapacity = std::size_t{1} << 25;

    /// While profiling, every instruction passes through the OpProfile and none is fused.
    CodeSpace(gc::Barriers barriers, bool isProfiling);

    [[nodiscard]] bool hasRoomFor(std::size_t instructions) const {
        return instructions <= kCapacity - used_;
    }

    /// Gives the drafts their addresses and handlers, and returns the first.
    Instruction* install(std::span<const Draft> drafts, WorkMeter& meter);

    [[nodiscard]] Site& siteOf(const Instruction* instruction) const {
        return reinterpret_cast<Site*>(sites_.begin())[instruction - first()];
    }

    [[nodiscard]] Code& codeOf(const Instruction* instruction) const {
        return *siteOf(instruction).origin->code;
    }

    /// Quickens an instruction, and fuses it afresh with its neighbours.
    void rewrite(Instruction* instruction, Op op);

    /// The instructions from this one on that a superinstruction could cover.
    [[nodiscard]] Run runAt(const Instruction* instruction) const;

    [[nodiscard]] const Handlers& handlers() const { return handlers_; }

private:
    [[nodiscard]] Instruction* first() const {
        return reinterpret_cast<Instruction*>(instructions_.begin());
    }

    void chooseHandler(Instruction* instruction) const;

    Handlers handlers_;
    bool isProfiling_;
    Reservation instructions_;
    Reservation sites_;
    std::size_t used_ = 0;
};

}  // namespace rtjvm::interpreter
