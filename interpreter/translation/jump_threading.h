#pragma once

#include <span>

#include "interpreter/translation/assembler.h"

namespace rtjvm::interpreter {

/// Sends branches straight to where they would end up: past other jumps, and past the test of a
/// constant that was just made, as an inlined boolean method leaves them. Positions do not change.
void threadJumps(std::span<Draft> drafts);

}  // namespace rtjvm::interpreter
