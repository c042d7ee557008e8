#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "memarea/ref.h"
#include "support/function_ref.h"

namespace rtjvm {
class Area;
}

namespace rtjvm::gc {

class References;
class RootScanner;

/// --gc-verify: a second opinion on a cycle, from a trace of its own. It is not sliced and charges
/// no work. A fault throws std::logic_error.
class Verifier {
public:
    Verifier(std::byte* base, const RootScanner& roots, const References& references)
        : base_(base), roots_(roots), references_(references) {}

    /// At the end of marking. Every reachable object is well formed and marked; no store has broken
    /// the assignment rules; every slot that points into the heap from outside is red.
    void checkMarking();

private:
    void checkReference(Ref holder, Ref value) const;
    void reach(Ref holder, Ref value);
    void checkArea(const Area& area);
    void forEachSlot(Ref object, FunctionRef<void(std::size_t offset, Ref value)> visit);
    [[noreturn]] void fail(const char* fault, Ref holder, Ref value) const;
    [[nodiscard]] std::string describe(Ref object) const;

    std::byte* base_;
    const RootScanner& roots_;
    const References& references_;
    /// By position in the heap.
    std::vector<bool> reached_;
    std::vector<Ref> unscanned_;
    /// Slots that may be visited before the areas are walked again.
    std::int64_t slotsUntilAreas_ = 0;
};

}  // namespace rtjvm::gc
