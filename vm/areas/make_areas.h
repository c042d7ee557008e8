#pragma once

#include <memory>

namespace rtjvm {

class Areas;
class Vm;

/// The areas that the VM's options ask for, attached to its memory.
std::unique_ptr<Areas> makeAreas(Vm& vm);

}  // namespace rtjvm
