#pragma once

// Verification by type inference (JVMS 4.10.2), for class files of every version. StackMapTable
// and CLDC's StackMap are not needed, and are ignored.

#include <cstddef>
#include <string_view>

#include "classfile/class_file.h"
#include "classfile/flow_graph.h"
#include "support/work.h"

namespace rtjvm::classfile {

/// A method that needs more work or more memory than this is refused.
inline constexpr Work kMaxVerifierWork = Work{1} << 28;
inline constexpr std::size_t kMaxVerifierBytes = std::size_t{64} << 20;

/// What the verifier must know of other classes, as the verified class's loader sees them. It may
/// load them, and whatever it throws passes through the verifier.
class TypeOracle {
public:
    virtual ~TypeOracle() = default;

    /// The name to go by for a class that the code names. Only code can name a hidden class: in a
    /// descriptor, the same name means some other class.
    virtual std::string_view nameInCode(std::string_view className) { return className; }

    /// Whether `to` is an interface (decided without loading `from`) or a superclass of `from`.
    /// The two differ, neither is an array class, and `to` is not java/lang/Object.
    virtual bool isAssignable(std::string_view from, std::string_view to) = 0;

    /// Whether `member.className` is a superclass of the verified class (decided by name), and
    /// look-up from there finds a protected member that another run-time package declares.
    virtual bool isProtectedInOtherPackage(const MemberRef& member) = 0;
};

/// Checks a method that has code. Throws ClassFileError.
FlowGraph verify(const ClassFile& file, const MethodInfo& method, TypeOracle& oracle,
                 WorkMeter& meter);

/// The same graph for trusted code, found more quickly: all references count as one type.
FlowGraph inferFlow(const ClassFile& file, const MethodInfo& method, WorkMeter& meter);

}  // namespace rtjvm::classfile
