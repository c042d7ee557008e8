#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "vm/class.h"

namespace rtjvm {

/// A method descriptor whose classes are loaded: a java.lang.invoke.MethodType, for C++.
struct CallType {
    Class* result = nullptr;
    std::vector<Class*> parameters;

    [[nodiscard]] std::string descriptor() const;
    bool operator==(const CallType&) const = default;
};

/// Loads the classes of a member's descriptor, as `loader` sees them.
CallType loadCallType(Thread& thread, Loader& loader, std::string_view descriptor);

/// The same for a descriptor in the constant pool of `from`, which must have access to them.
CallType resolveCallType(Thread& thread, Class& from, std::string_view descriptor);

/// The one immortal MethodType.
Ref methodTypeOf(Thread& thread, const CallType& type);
CallType callTypeOf(Thread& thread, Ref methodType);

}  // namespace rtjvm
