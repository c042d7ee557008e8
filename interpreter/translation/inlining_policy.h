#pragma once

#include <optional>

#include "classfile/instruction.h"
#include "interpreter/translation/translation.h"

namespace rtjvm::interpreter {

struct InliningPlan {
    Method* callee;
    /// What makes sure that the receiver runs `callee`: CheckNull if nothing else could run.
    Op guard;
    /// For GuardClass.
    ClassId receiver{};
};

/// Whether and how to inline a call in `caller`, going by what that call has done so far.
std::optional<InliningPlan> planInlining(const Translation& t, const Method& caller,
                                         const classfile::Instruction& call,
                                         std::uint16_t firstArgument);

/// A quick guess, for deciding whose fault the time spent in this code is.
bool isSmallEnoughToInline(const Code& code);

/// Whether the method's `throws` clause lets an AsynchronouslyInterruptedException in.
bool isInterruptible(const Method& method);

}  // namespace rtjvm::interpreter
