#include "interpreter/op_profile.h"

#include <algorithm>

#include "interpreter/slow_paths.h"
#include "interpreter/stack.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/options.h"

namespace rtjvm::interpreter {
namespace {

/// In the notation of superinstructions.def.
std::string describeSteps(const CodeSpace& space, const Instruction* first, std::size_t count) {
    std::string text(nameOf(space.siteOf(first).op));
    for (const Instruction* at = first; --count > 0 && fallsThrough(space.siteOf(at).op); ++at) {
        const Step step = space.runAt(at)[1];
        const std::string_view operand =
            std::string_view(" abc").substr(static_cast<std::size_t>(step.feed), 1);
        text += step.feed == Feed::kNone ? concat({" ", nameOf(step.op)})
                                         : concat({" ", operand, "(", nameOf(step.op), ")"});
    }
    return text;
}

}  // namespace

std::unique_ptr<OpProfile> OpProfile::requestedBy(const Options& options) {
    for (const auto& [name, value] : options.properties) {
        if (name == "rtjvm.opProfile") {
            return std::make_unique<OpProfile>(value);
        }
    }
    return nullptr;
}

void OpProfile::record(const Instruction* instruction, Op op) {
    if (!canContinue_ || instruction != first_ + length_) {
        std::vector<std::uint64_t>& byLength = counts_[first_];
        byLength.resize(std::max(byLength.size(), length_ + 1));
        ++byLength[length_];
        first_ = instruction;
        length_ = 0;
    }
    ++length_;
    canContinue_ = fallsThrough(op);
}

void OpProfile::write(const CodeSpace& space) const {
    std::string text;
    for (const auto& [first, byLength] : counts_) {
        for (std::size_t length = 1; length < byLength.size(); ++length) {
            if (byLength[length] != 0) {
                text += concat({std::to_string(byLength[length]), " ", std::to_string(length), " ",
                                describeSteps(space, first, length + kMaxFusedOps - 1), "\n"});
            }
        }
    }
    writeFileAtomically(path_, text);
}

Handler recordOp(Stack& stack) {
    const Op op = stack.site().op;
    stack.program.profile->record(stack.machine.pc, op);
    return stack.program.space.handlers().single(op);
}

}  // namespace rtjvm::interpreter
