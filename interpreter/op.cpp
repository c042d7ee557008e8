#include "interpreter/op.h"

#include <array>

namespace rtjvm::interpreter {

std::string_view nameOf(Op op) {
    static constexpr std::array<const char*, kOpCount> kNames{
#define RTJVM_OP(name, ...) #name,
#include "interpreter/ops.def"
    };
    return kNames[static_cast<std::size_t>(op)];
}

}  // namespace rtjvm::interpreter
