#include "interpreter/code_space.h"

#include "interpreter/translation/assembler.h"

namespace rtjvm::interpreter {
namespace {

constexpr Work kInstallWork = 8;

}  // namespace

CodeSpace::CodeSpace(gc::Barriers barriers)
    : handlers_(barriers),
      instructions_(kCapacity * sizeof(Instruction)),
      sites_((kCapacity + kMaxFusedOps) * sizeof(Site)) {}

Instruction* CodeSpace::install(std::span<const Draft> drafts, WorkMeter& meter) {
    Instruction* const header = first() + used_;
    used_ += drafts.size();
    // Backwards, since a handler depends on the ops that follow. The next header is a Link, so no
    // superinstruction runs over the end.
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
    for (std::size_t back = 1; back < kMaxFusedOps && siteOf(instruction - back).op != Op::Link;
         ++back) {
        chooseHandler(instruction - back);
    }
}

void CodeSpace::chooseHandler(Instruction* instruction) const {
    std::array<Op, kMaxFusedOps> ops{};
    const Site* sites = &siteOf(instruction);
    for (std::size_t index = 0; index < kMaxFusedOps && sites[index].op != Op::Link; ++index) {
        ops[index] = sites[index].op;
    }
    instruction->handler = handlers_.longest(ops);
}

}  // namespace rtjvm::interpreter
