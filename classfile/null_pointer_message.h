#pragma once

#include <cstdint>
#include <string>

#include "classfile/class_file.h"

namespace rtjvm::classfile {

/// Says what the instruction at `pc` of a verified method could not do and which expression was
/// null, as OpenJDK does: `Cannot read field "x" because "this.point" is null`. Empty if that
/// instruction dereferences nothing, as when the program made the exception itself.
std::string describeNullPointer(const ClassFile& file, const MethodInfo& method, std::uint32_t pc,
                                WorkMeter& meter);

}  // namespace rtjvm::classfile
