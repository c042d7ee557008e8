#pragma once

namespace rtjvm {
class Thread;
}

namespace rtjvm::interpreter {

struct Code;
class Program;

/// Fills in `code`, whose method, variant and generation are set, and installs its instructions.
/// The first translation verifies the method. Throws JavaException and may switch threads.
void translate(Program& program, Thread& thread, Code& code);

}  // namespace rtjvm::interpreter
