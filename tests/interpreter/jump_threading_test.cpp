#include "interpreter/translation/jump_threading.h"

#include <gtest/gtest.h>

namespace rtjvm::interpreter {
namespace {

Draft draftOf(Op op, Operands operands = {}, Label target = kNoLabel) {
    return {.operands = operands, .site = {.op = op}, .target = target};
}

/// `x = value; if (x == 0) goto 3;`, then two ways out.
std::vector<Draft> testOfConstant(std::int64_t value, bool consumesX) {
    std::vector drafts{draftOf(Op::ConstInt, {.a = 5, .bits = value}),
                       draftOf(Op::IfEqIntConst, {.b = 5}, Label{3}), draftOf(Op::Return),
                       draftOf(Op::Return)};
    drafts[1].consumesB = consumesX;
    threadJumps(drafts);
    return drafts;
}

TEST(JumpThreading, ABranchGoesPastAChainOfJumps) {
    std::vector drafts{draftOf(Op::IfLtInt, {}, Label{1}), draftOf(Op::Jump, {}, Label{2}),
                       draftOf(Op::Jump, {}, Label{3}), draftOf(Op::Return)};
    threadJumps(drafts);
    EXPECT_EQ(drafts[0].target, Label{3});
}

TEST(JumpThreading, AJumpThatChargesWorkIsNotSkipped) {
    std::vector drafts{draftOf(Op::IfLtInt, {}, Label{1}), draftOf(Op::Jump, {.a = 7}, Label{0})};
    threadJumps(drafts);
    EXPECT_EQ(drafts[0].target, Label{1});
}

TEST(JumpThreading, ATestOfAConstantBecomesAJump) {
    const Draft taken = testOfConstant(0, true)[0];
    EXPECT_EQ(taken.site.op, Op::Jump);
    EXPECT_EQ(taken.target, Label{3});
    EXPECT_EQ(testOfConstant(1, true)[0].target, Label{2});
}

TEST(JumpThreading, AConstantThatIsReadAgainIsKept) {
    EXPECT_EQ(testOfConstant(0, false)[0].site.op, Op::ConstInt);
}

}  // namespace
}  // namespace rtjvm::interpreter
