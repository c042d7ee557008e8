#pragma once

#include <string>

#include "classfile/class_file.h"
#include "classfile/instruction.h"

namespace rtjvm::classfile {

/// One instruction in its normal form, such as "getfield Point.x:I".
std::string disassemble(const ConstantPool& pool, Bytes bytecode, const Instruction& instruction);

/// A line for each instruction, after its pc, and then one for each exception handler.
std::string disassemble(const ClassFile& file, const MethodInfo& method);

}  // namespace rtjvm::classfile
