#pragma once

// From constant-pool entries to classes, members and values (JVMS 5.4.3), and from a resolved
// method to the one that runs (5.4.6). Results and linkage errors are remembered. Whatever takes a
// Thread may run Java code and other threads, and throws JavaException. Nothing here initialises a
// class unless it says so.

#include <cstdint>

#include "vm/class.h"
#include "vm/value.h"

namespace rtjvm {

namespace classfile {
struct FlowGraph;
}

/// In the order of their opcodes.
enum class FieldUse : std::uint8_t { kGetStatic, kPutStatic, kGetField, kPutField };
enum class Invocation : std::uint8_t { kVirtual, kSpecial, kStatic, kInterface };

Class& resolveClass(Thread& thread, Class& from, std::uint16_t index);
Field& resolveField(Thread& thread, Class& from, std::uint16_t index);
Method& resolveMethod(Thread& thread, Class& from, std::uint16_t index);
/// Any entry that `ldc` can load. A reference stays alive, at the same Ref, as long as the VM.
Value resolveConstant(Thread& thread, Class& from, std::uint16_t index);

/// MethodHandle.invoke, VarHandle.get and their kin, which linkCallSite links at each call.
bool isSignaturePolymorphic(const Method& method);

/// For `new`: resolves the class, refuses an abstract one, and initialises it.
Class& linkNew(Thread& thread, Class& from, std::uint16_t index);

/// Resolves a field with the further checks of its instruction in `user`: static or not, final.
Field& linkField(Thread& thread, Method& user, std::uint16_t index, FieldUse use);

/// Resolves a method with the further checks of its instruction. For kSpecial the result is the
/// method to run.
Method& linkMethod(Thread& thread, Class& from, std::uint16_t index, Invocation invocation);

/// What linkField would return, if it would load nothing, run nothing and succeed; otherwise null.
Field* peekLinkedField(Method& user, std::uint16_t index, FieldUse use);

/// For one `invokedynamic`, or one call of a signature-polymorphic method, whose `receiver` is not
/// null: a static method that takes exactly the instruction's operands. The caller remembers it.
Method& linkCallSite(Thread& thread, Class& from, std::uint16_t index, Ref receiver);

/// The method that a virtual or interface call runs; Class::trySelect is its fast path. Throws
/// AbstractMethodError, IncompatibleClassChangeError or IllegalAccessError.
Method& selectVirtual(Thread& thread, Class& receiver, Method& method);

/// The method that `invokespecial` in `from` runs, having named `method` through `referenced`.
Method& selectSpecial(Thread& thread, Class& from, Class& referenced, Method& method);

/// Verifies a method that has code, and gives its blocks and slot kinds. Throws VerifyError.
classfile::FlowGraph verifyMethod(Thread& thread, Method& method);

}  // namespace rtjvm
