#pragma once

namespace rtjvm::launcher {

/// Puts the process in the state that Java programs take for granted. Call it before anything
/// opens a file.
void prepareProcess();

}  // namespace rtjvm::launcher
