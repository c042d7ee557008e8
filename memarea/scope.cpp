#include "memarea/scope.h"

#include <algorithm>

namespace rtjvm {

// NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): the display is filled as it is needed
Scope::Scope(AreaSpace& space, ByteRange range, ScopeId id, ScopeId* owners)
    : Area(AreaKind::kScoped, space, range), owners_(owners), id_(id) {
    display_[0] = id;
}

// Filling the table as the scope fills keeps its creation independent of its size.
void Scope::claim(ByteRange range) {
    std::fill(owners_ + range.begin / kScopeGranule, owners_ + (range.end - 1) / kScopeGranule + 1,
              id_);
}

void Scope::setParent(Scope* parent) {
    parent_ = parent;
    depth_ = parent == nullptr ? 0 : parent->depth_ + 1;
    if (parent != nullptr) {
        std::copy_n(parent->display_.begin(), depth_, display_.begin());
    }
    display_[depth_] = id_;
}

void Scope::countAsChild() {
    if (parent_ != nullptr && !countedAsChild_) {
        countedAsChild_ = true;
        ++parent_->children_;
    }
}

}  // namespace rtjvm
