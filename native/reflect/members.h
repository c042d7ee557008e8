#pragma once

// From java.lang.reflect's objects to the VM's records.

#include "memarea/ref.h"
#include "vm/class.h"

namespace rtjvm::native {

/// For a Method or a Constructor.
Method& methodOf(Thread& thread, Ref executable);
Ref parameterTypesOf(Thread& thread, Ref executable);
Field& fieldOf(Thread& thread, Ref field);

/// Initialises the class. Throws InstantiationException if it can have no instances.
Class& instantiableClass(Thread& thread, Class& klass);

}  // namespace rtjvm::native
