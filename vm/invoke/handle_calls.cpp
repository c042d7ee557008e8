#include "vm/exceptions.h"
#include "vm/invoke/call_sites.h"

namespace rtjvm {

Method& linkMethodHandleCall(Thread& thread, Class&, const classfile::MemberRef&, Ref) {
    throwUnsupported(thread, "method handles");
}

Method& linkVarHandleCall(Thread& thread, Class&, const classfile::MemberRef&, Ref) {
    throwUnsupported(thread, "variable handles");
}

}  // namespace rtjvm
