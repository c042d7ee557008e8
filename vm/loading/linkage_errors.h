#pragma once

// The errors of resolution and selection, with OpenJDK's messages.

#include <string>
#include <string_view>

#include "vm/class.h"

namespace rtjvm {

/// With its quotes: 'void a.B.m(int)'.
std::string describeMethod(const Class& owner, std::string_view name, std::string_view descriptor);
std::string describeMethod(const Method& method);

[[noreturn]] void throwIncompatibleChange(Thread& thread, std::string_view message);
/// For a static call of an instance method, or the reverse.
[[noreturn]] void throwWrongStaticness(Thread& thread, const Method& method, bool isVirtualCall);
[[noreturn]] void throwInaccessibleClass(Thread& thread, const Class& from, const Class& target);
[[noreturn]] void throwInaccessibleMember(Thread& thread, const Class& from, const Member& member);
[[noreturn]] void throwFinalFieldWrite(Thread& thread, const Method& user, const Field& field);
[[noreturn]] void throwAbstractMethod(Thread& thread, const Class& receiver,
                                      const Method& resolved);

}  // namespace rtjvm
