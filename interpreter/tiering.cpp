#include "interpreter/tiering.h"

#include <algorithm>
#include <limits>

#include "interpreter/stack.h"
#include "interpreter/translation/inlining_policy.h"
#include "vm/options.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm::interpreter {
namespace {

constexpr int kMaxGenerations = 8;

/// A method is translated again once it has run for several times as long as that takes. The wait
/// doubles with each translation, so few are ever made.
/// Under stress the wait is short, so that small tests try the reference maps of inlined code.
Work hotnessThreshold(const Code& code, const Options& options) {
    constexpr Work kFixedWork = 30'000;
    constexpr Work kWorkPerInstruction = 600;
    constexpr Work kStressHaste = 64;
    const Work wait = (kFixedWork + (kWorkPerInstruction * code.size)) << code.generation;
    return options.gcStress ? wait / kStressHaste : wait;
}

void warm(Stack& stack, Code& code) {
    if (!code.canImprove || code.replacement != nullptr) {
        return;
    }
    Thread& thread = *stack.thread;
    // The countdown has just been wound, so it is the work between two polls.
    code.heat += thread.countdown;
    if (code.heat >= hotnessThreshold(code, thread.vm().options()) && isPlain(thread.priority()) &&
        thread.hasNativeStack() && code.generation < kMaxGenerations &&
        stack.program.space.hasRoomFor(CodeSpace::kCapacity / 2)) {
        // So that no other thread starts on the same job.
        code.heat = std::numeric_limits<Work>::min();
        stack.program.replace(thread, code);
    }
}

/// Moves the running frame to the same basic block of the code's replacement.
void changeOver(Stack& stack, const Code& from, const Code& to) {
    Machine& m = stack.machine;
    const auto position = static_cast<std::uint32_t>(m.pc - from.header);
    // From the end, since a block that has no instructions shares its position with the next.
    const auto found = std::find(from.blockStarts.rbegin(), from.blockStarts.rend(), position);
    if (found != from.blockStarts.rend() && hasRoom(m.fp, *to.header, m.rp)) {
        m.pc = to.header + to.blockStarts[from.blockStarts.rend() - found - 1];
    }
}

}  // namespace

void noteHeatOnReturn(Stack& stack) {
    Code& code = stack.code();
    warm(stack, code);
    if (isSmallEnoughToInline(code)) {
        warm(stack, stack.program.space.codeOf(stack.machine.rp->call));
    }
}

void noteHeat(Stack& stack) {
    noteHeatOnReturn(stack);
    const Code& code = stack.code();
    const Code* newest = &code;
    while (newest->replacement != nullptr) {
        newest = newest->replacement;
    }
    if (newest != &code) {
        changeOver(stack, code, *newest);
    }
}

}  // namespace rtjvm::interpreter
