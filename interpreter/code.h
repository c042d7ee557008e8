#pragma once

// A translated method, and what slow paths need to know about each of its instructions.

#include <cstdint>
#include <forward_list>
#include <vector>

#include "interpreter/machine.h"
#include "interpreter/op.h"
#include "memarea/layout.h"
#include "support/function_ref.h"

namespace rtjvm {
struct Method;
}

namespace rtjvm::interpreter {

struct Code;

/// Indexes Method::code. No-heap threads run their own translation, so nobody else pays for their
/// load checks.
enum class Variant : std::uint8_t { kOrdinary, kNoHeap };

/// One exception handler. A `classIndex` of 0 catches everything.
struct Catch {
    std::uint16_t classIndex;
    /// Counted from the code's header.
    std::uint32_t position;
};

/// What a run of instructions has in common: the method that they come from and their handlers.
struct Origin {
    Code* code = nullptr;
    /// Null for the instructions through which C++ calls Java.
    Method* method = nullptr;
    /// If the method is inlined: the call that it replaces.
    const Origin* caller = nullptr;
    std::uint16_t callerPc = 0;
    /// An AsynchronouslyInterruptedException may be thrown here, and passes these handlers by.
    bool interruptible = false;
    /// Inlined methods have none of their own.
    std::vector<Catch> catches{};
};

/// The cold half of an Instruction.
struct Site {
    const Origin* origin = nullptr;
    /// Where in Code::maps to find the slots that hold references before the instruction runs.
    std::uint32_t map = 0;
    /// Of the bytecode.
    std::uint16_t pc = 0;
    Op op = Op::Link;
    /// What a Link becomes, unless only resolving can tell.
    Op linkedOp = Op::Link;
};

/// What has been seen at one call instruction, in any translation.
struct CallProfile {
    std::uint32_t pc = 0;
    /// What the instruction names, and what it ran first. Null until it has run.
    Method* linked = nullptr;
    Method* target = nullptr;
    /// The class of every receiver so far, or none.
    ClassId receiver{};
};

struct Code {
    Method* method = nullptr;
    /// A cell before the first instruction; calls point to it. Its `a` is the work charged on entry
    /// and its `c` the bytes of stack that the frame needs.
    Instruction* header = nullptr;
    /// The header included.
    std::uint32_t size = 0;
    std::uint32_t frameSlots = 0;
    /// Where a handler finds its exception.
    std::uint16_t exceptionSlot = 0;
    Variant variant = Variant::kOrdinary;

    // A hot method is translated again, with its calls inlined; see tiering.h.

    /// How many translations came before this one.
    std::uint8_t generation = 0;
    /// Whether another translation could be better: there is none yet, or more calls have run.
    bool canImprove = false;
    /// The work that polls have attributed to this code.
    Work heat = 0;
    Code* first = this;
    Code* replacement = nullptr;
    /// In the first translation only, ordered by pc.
    std::vector<CallProfile> calls;
    /// For each basic block, the position at which a running frame can change translations, or 0.
    std::vector<std::uint32_t> blockStarts;

    std::forward_list<Origin> origins;
    /// Each map is a count of words, then those words, with one bit for each slot.
    std::vector<std::uint32_t> maps;

    void forEachReferenceSlot(const Site& site, FunctionRef<void(std::uint32_t)> visit) const;
    /// `pc` is that of a call in this code's own method.
    [[nodiscard]] CallProfile& profileAt(std::uint32_t pc) const;
};

}  // namespace rtjvm::interpreter
