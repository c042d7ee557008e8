#pragma once

// The conversions of MethodHandle.asType, which include those of lambdas, as bytecode.

#include <span>

#include "vm/invoke/class_generator.h"

namespace rtjvm {

/// Whose wording a failed cast has: that of the checkcast instruction, or that of Class.cast.
enum class CastStyle : std::uint8_t { kInstruction, kReflective };

/// Integer for int, and Void for void. A reference type stays as it is.
Class& boxedForm(Thread& thread, Class& type);

bool canConvert(Thread& thread, const Class& from, const Class& to);

/// Whether a call of type `caller` can be passed on to code of type `callee`.
bool canAdapt(Thread& thread, const CallType& caller, const CallType& callee);

/// Converts the value on top of the stack. The types must be convertible.
void emitConversion(MethodGenerator& out, Class& from, Class& to,
                    CastStyle style = CastStyle::kInstruction);

/// Pushes an Object[] of the locals from `slot` on, which have those types.
void emitBoxedArguments(MethodGenerator& out, std::span<Class* const> types, int slot);

}  // namespace rtjvm
