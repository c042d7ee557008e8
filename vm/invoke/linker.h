#pragma once

#include <cstdint>
#include <string_view>

#include "vm/class.h"
#include "vm/natives.h"

namespace rtjvm {

bool isSignaturePolymorphic(const Class& referenced, std::string_view name);
Method& linkPolymorphic(Thread& thread, Class& from, Class& referenced, std::string_view name,
                        std::string_view descriptor);
Ref makeLinkedConstant(Thread& thread, Class& from, std::uint16_t index);

}  // namespace rtjvm
