#pragma once

// Calls of MethodHandle and VarHandle. Most call sites only ever see one handle, so each gets code
// that is made for the first: a test, then the plain instructions. For any other handle the code
// boxes its arguments and goes to java.lang.invoke.Calls.

#include <cstdint>
#include <string_view>

#include "classfile/constant_pool.h"
#include "vm/invoke/conversions.h"

namespace rtjvm {

Method& linkMethodHandleCall(Thread& thread, Class& from, const classfile::MemberRef& call,
                             Ref handle);
Method& linkVarHandleCall(Thread& thread, Class& from, const classfile::MemberRef& call,
                          Ref handle);

/// The immortal java.lang.invoke.Body for a DirectBody's target.
Ref directBodyOf(Thread& thread, std::int64_t target);

/// The JDK's static method for one access mode of that class of VarHandle, or null.
Method* findAccessMethod(const Class& handleClass, std::string_view mode);

/// The class behind one such call site: a chain of static methods, each of which takes the handle
/// and the arguments, and passes on to the next what it is not made for.
class HandleSite {
public:
    HandleSite(Thread& thread, Class& from, const classfile::MemberRef& call);

    /// Starts the next method of the chain.
    MethodGenerator startCase();
    /// Ends a method whose test has jumped to `otherwise`.
    void passOn(MethodGenerator& out, classfile::Label otherwise);
    /// Ends the last method, which has pushed the leading arguments of that method of Calls.
    Method& finishBoxed(MethodGenerator& out, std::string_view name, std::string_view descriptor);

    /// Pushes the arguments, without the handle, as those types.
    void pushArgumentsAs(MethodGenerator& out, std::span<Class* const> types) const;
    /// Returns the value on the stack, which is of that type.
    void returnFrom(MethodGenerator& out, Class& result) const;

    const CallType type;

private:
    Thread& thread_;
    ClassGenerator generator_;
    std::string descriptor_;
    int cases_ = 0;
};

}  // namespace rtjvm
