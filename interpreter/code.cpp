#include "interpreter/code.h"

#include <algorithm>
#include <bit>

namespace rtjvm::interpreter {

void Code::forEachReferenceSlot(const Site& site, FunctionRef<void(std::uint32_t)> visit) const {
    const std::uint32_t* map = &maps[site.map];
    for (std::uint32_t word = 0; word < map[0]; ++word) {
        for (std::uint32_t bits = map[1 + word]; bits != 0; bits &= bits - 1) {
            visit(word * 32 + std::countr_zero(bits));
        }
    }
}

CallProfile& Code::profileAt(std::uint32_t pc) const {
    return *std::ranges::lower_bound(first->calls, pc, {}, &CallProfile::pc);
}

}  // namespace rtjvm::interpreter
