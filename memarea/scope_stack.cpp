#include "memarea/scope_stack.h"

namespace rtjvm {

ScopeStack::ScopeStack(Area& bottom) {
    constexpr std::size_t kUsualHeight = 16;
    entries_.reserve(kUsualHeight);
    entries_.push_back({&bottom, nullptr, &bottom, 0, 1, false});
}

void ScopeStack::push(Area& area, Area* resume) {
    Scope* innermost = area.isScoped() ? asScope(&area) : top().innermost;
    entries_.push_back({&area, innermost, resume, height() - 1, top().depth + 1, area.isScoped()});
}

bool ScopeStack::pushCutBackTo(Area& area, Area* resume) {
    Scope* scope = asScope(&area);
    if (scope == nullptr) {
        entries_.push_back({&area, nullptr, resume, 0, 1, false});
        return true;
    }
    const Entry* entry = find(*scope);
    if (entry == nullptr) {
        return false;
    }
    entries_.push_back({scope, scope, resume, entry->below, entry->depth, false});
    return true;
}

ScopeStack::Entry ScopeStack::pop() {
    const Entry entry = top();
    entries_.pop_back();
    return entry;
}

Area* ScopeStack::areaAt(std::size_t index) const {
    const Entry* entry = &top();
    while (entry != nullptr && entry->depth - 1 > index) {
        entry = under(*entry);
    }
    return entry != nullptr && entry->depth - 1 == index ? entry->area : nullptr;
}

const ScopeStack::Entry* ScopeStack::find(const Scope& scope) const {
    const Entry* found = nullptr;
    for (const Entry* entry = &top(); entry != nullptr; entry = under(*entry)) {
        if (entry->area == &scope) {
            return entry;
        }
        if (entry->area->isScoped() && scope.inUse() && entry->innermost->isWithin(scope)) {
            found = entry;
        }
    }
    return found;
}

bool ScopeStack::keepsInUse(const Scope& scope, std::size_t height) const {
    for (std::size_t i = height; i-- > 0;) {
        if (entries_[i].counted && entries_[i].innermost->isWithin(scope)) {
            return true;
        }
    }
    return false;
}

void ScopeStack::forEachInView(FunctionRef<void(Area&)> visit) const {
    for (const Entry* entry = &top(); entry != nullptr; entry = under(*entry)) {
        visit(*entry->area);
    }
}

}  // namespace rtjvm
