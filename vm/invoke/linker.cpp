#include "vm/invoke/linker.h"

#include "vm/exceptions.h"
#include "vm/resolution.h"

namespace rtjvm {

bool isSignaturePolymorphic(const Class& referenced, std::string_view name) {
    return referenced.name == "java/lang/invoke/MethodHandle" && name.starts_with("invoke");
}

Method& linkPolymorphic(Thread& thread, Class&, Class&, std::string_view, std::string_view) {
    throwUnsupported(thread, "method handles");
}

Ref makeLinkedConstant(Thread& thread, Class&, std::uint16_t) {
    throwUnsupported(thread, "method handles");
}

Method& linkCallSite(Thread& thread, Class&, std::uint16_t) {
    throwUnsupported(thread, "invokedynamic");
}

}  // namespace rtjvm
