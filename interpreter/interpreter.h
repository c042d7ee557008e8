#pragma once

#include <memory>

#include "vm/engine.h"

namespace rtjvm::interpreter {

/// The register-code interpreter, specialised for the collector that `vm` uses.
std::unique_ptr<Engine> makeEngine(Vm& vm);

}  // namespace rtjvm::interpreter
