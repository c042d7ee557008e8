#pragma once

// Access control, JVMS 5.4.4.

#include "vm/class.h"

namespace rtjvm {

bool canAccessClass(const Class& from, const Class& target);
/// Throws IllegalAccessError.
void checkClassAccess(Thread& thread, const Class& from, const Class& target);

/// `referenced` is the class through which the member is named. May load nest hosts.
bool canAccessMember(Thread& thread, Class& from, const Class& referenced, const Member& member);

/// The same without loading anything, so false for nestmates whose hosts are not yet known.
bool isKnownAccessible(const Class& from, const Class& referenced, const Member& member);

/// The class itself if it names no host, or one that does not acknowledge it.
Class& nestHostOf(Thread& thread, Class& klass);

}  // namespace rtjvm
