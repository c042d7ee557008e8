#pragma once

#include "main_class.h"

namespace rtjvm {
class Thread;
}

namespace rtjvm::launcher {

/// Loads the main class and calls its main method with the program's arguments. If either is
/// missing or refused, it says why and halts the VM with exit code 1.
void runMainMethod(Thread& thread, const MainClass& mainClass);

}  // namespace rtjvm::launcher
