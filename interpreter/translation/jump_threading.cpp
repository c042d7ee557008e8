#include "interpreter/translation/jump_threading.h"

namespace rtjvm::interpreter {
namespace {

/// A jump that closes a loop charges work, so it is never skipped.
bool isFreeJump(const Draft& draft) { return draft.site.op == Op::Jump && draft.operands.a == 0; }

std::size_t destinationOf(std::span<const Draft> drafts, std::size_t position) {
    while (isFreeJump(drafts[position])) {
        position = static_cast<std::size_t>(drafts[position].target);
    }
    return position;
}

/// Turns `x = k; if (x == 0) ...` into a jump, provided that nothing else reads x.
void skipTestOfConstant(std::span<Draft> drafts, std::size_t position) {
    Draft& constant = drafts[position];
    const std::size_t testPosition = destinationOf(drafts, position + 1);
    const Draft& test = drafts[testPosition];
    if ((test.site.op != Op::IfEqIntConst && test.site.op != Op::IfNeIntConst) || !test.consumesB ||
        test.operands.b != constant.operands.a) {
        return;
    }
    const bool isEqual = static_cast<std::int32_t>(constant.operands.bits) == test.operands.c;
    const bool isTaken = isEqual == (test.site.op == Op::IfEqIntConst);
    constant.site.op = Op::Jump;
    constant.operands.a = isTaken ? test.operands.a : 0;
    constant.target = isTaken ? test.target : static_cast<Label>(testPosition + 1);
}

}  // namespace

void threadJumps(std::span<Draft> drafts) {
    for (std::size_t position = 0; position < drafts.size(); ++position) {
        if (drafts[position].site.op == Op::ConstInt) {
            skipTestOfConstant(drafts, position);
        }
    }
    for (Draft& draft : drafts) {
        // A frame changes translations where a loop's branch lands, so those stay as they are.
        if (draft.target != kNoLabel && draft.operands.a == 0) {
            draft.target =
                static_cast<Label>(destinationOf(drafts, static_cast<std::size_t>(draft.target)));
        }
    }
}

}  // namespace rtjvm::interpreter
