#pragma once

#include <cstdint>

#include "classfile/constant_pool.h"
#include "vm/invoke/class_generator.h"

namespace rtjvm {

/// What a direct method handle does: one instruction on one member (JVMS 5.4.3.5).
struct DirectTarget {
    classfile::ReferenceKind kind{};
    /// For kInvokeSpecial, the method that runs.
    Member* member = nullptr;
    /// The class that a receiver must have.
    Class* receiver = nullptr;

    /// For a MethodHandle entry.
    static DirectTarget resolve(Thread& thread, Class& from, std::uint16_t index);

    [[nodiscard]] bool isField() const { return kind <= classfile::ReferenceKind::kPutStatic; }
    [[nodiscard]] bool hasReceiver() const;

    /// The receiver comes first. A constructor returns its object.
    [[nodiscard]] CallType type(Thread& thread) const;

    /// Write these before and after the code that pushes the arguments.
    void emitStart(MethodGenerator& out) const;
    void emitFinish(MethodGenerator& out) const;
};

}  // namespace rtjvm
