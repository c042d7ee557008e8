#pragma once

// The launcher's own messages, on standard error: "rtjvm: error: ...".

#include <string_view>

namespace rtjvm::launcher {

void reportError(std::string_view message);
void reportWarning(std::string_view message);

}  // namespace rtjvm::launcher
