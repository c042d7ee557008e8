#include "interpreter/code_space.h"

#include "interpreter/translation/assembler.h"

namespace rtjvm::interpreter {
namespace {

constexpr Work kInstallWork = 8;

}  // namespace

CodeSpace::CodeSpace(gc::Barriers barriers, bool isProfiling)
    : handlers_(barriers),
      isProfiling_(isProfiling),
      instructions_(kCapacity * sizeof(Instruction)),
      sites_(kCapacity * sizeof(Site)) {}

Instruction* CodeSpace::install(std::span<const Draft> drafts, WorkMeter& meter) {
    Instruction* const header = first() + used_;
    used_ += drafts.size();
    // Backwards, since a handler depends on the instructions that follow.
    for (std::size_t position = drafts.size(); position-- > 0;) {
        const Draft& draft = drafts[position];
        Instruction& instruction = header[position];
        instruction.a = draft.operands.a;
        instruction.b = draft.operands.b;
        instruction.c = draft.operands.c;
        instruction.bits = draft.operands.bits;
        if (draft.site.op == Op::GuardNotOverridden) {
            instruction.c = static_cast<std::int32_t>(draft.target) - static_cast<int>(position);
        } else if (draft.target != kNoLabel) {
            instruction.target = header + static_cast<std::size_t>(draft.target);
        }
        siteOf(&instruction) = draft.site;
        chooseHandler(&instruction);
        meter.charge(kInstallWork);
    }
    return header;
}

void CodeSpace::rewrite(Instruction* instruction, Op op) {
    siteOf(instruction).op = op;
    chooseHandler(instruction);
    for (std::size_t back = 1; back < kMaxFusedOps && fallsThrough(siteOf(instruction - back).op);
         ++back) {
        chooseHandler(instruction - back);
    }
}

Run CodeSpace::runAt(const Instruction* instruction) const {
    const Site* sites = &siteOf(instruction);
    Run run{Step{sites[0].op}};
    for (std::size_t index = 1; index < kMaxFusedOps && fallsThrough(sites[index - 1].op);
         ++index) {
        const Op op = sites[index].op;
        run[index] = {op, feedOf(instruction + index, op, sites[index - 1].op)};
    }
    return run;
}

void CodeSpace::chooseHandler(Instruction* instruction) const {
    instruction->handler =
        isProfiling_ ? handlers_.single(Op::Profile) : handlers_.longest(runAt(instruction));
}

}  // namespace rtjvm::interpreter
