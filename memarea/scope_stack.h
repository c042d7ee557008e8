#pragma once

#include <cstddef>
#include <vector>

#include "memarea/scope.h"
#include "support/function_ref.h"

namespace rtjvm {

/// The areas that one thread is in. executeInArea swaps in a shorter stack for a while, so each
/// entry names the one below it, and the entries that are out of view simply stay where they are.
/// That makes every change constant time. The stack does not count a scope's users; Areas does.
class ScopeStack {
public:
    struct Entry {
        Area* area;
        /// The nearest scope at or below this entry.
        Scope* innermost;
        /// What the thread allocated in before this entry was added.
        Area* resume;
        /// The index of the entry below; meaningless at depth 1.
        std::size_t below;
        std::size_t depth;
        /// Whether it stands for a use of a scope, which ends when it is popped.
        bool counted;
    };

    explicit ScopeStack(Area& bottom);

    /// As `enter`.
    void push(Area& area, Area* resume);

    /// As `executeInArea`: heap or immortal memory alone, or the stack cut back to a scope. False,
    /// with nothing changed, if the scope is out of reach. Takes time in proportion to the cut.
    [[nodiscard]] bool pushCutBackTo(Area& area, Area* resume);

    Entry pop();

    [[nodiscard]] const Entry& top() const { return entries_.back(); }

    /// How many entries there are, in view or not.
    [[nodiscard]] std::size_t height() const { return entries_.size(); }
    [[nodiscard]] const Entry& entryAt(std::size_t height) const { return entries_[height]; }

    /// The area in view at `index`, 0 being the outermost, or null.
    [[nodiscard]] Area* areaAt(std::size_t index) const;

    /// Whether the scope is in view, or is an ancestor of one that is.
    [[nodiscard]] bool reaches(const Scope& scope) const { return find(scope) != nullptr; }

    /// Whether the lowest `height` entries keep the scope in use.
    [[nodiscard]] bool keepsInUse(const Scope& scope, std::size_t height) const;

    /// Visits the areas in view, innermost first.
    void forEachInView(FunctionRef<void(Area&)> visit) const;

private:
    [[nodiscard]] const Entry* under(const Entry& entry) const {
        return entry.depth > 1 ? &entries_[entry.below] : nullptr;
    }

    /// The entry in view for `scope` or, failing that, the outermost one for a scope within it.
    [[nodiscard]] const Entry* find(const Scope& scope) const;

    std::vector<Entry> entries_;
};

inline Scope* asScope(Area* area) {
    return area != nullptr && area->isScoped() ? static_cast<Scope*>(area) : nullptr;
}

}  // namespace rtjvm
