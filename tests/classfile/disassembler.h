#pragma once

#include <string>

#include "classfile/class_file.h"

namespace rtjvm::classfile {

/// A line for each instruction, in its normal form: "3: getfield Point.x:I".
std::string disassemble(const ClassFile& file, const MethodInfo& method);

}  // namespace rtjvm::classfile
