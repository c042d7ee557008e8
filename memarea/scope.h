#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "memarea/area.h"

namespace rtjvm {

/// From 1 up. A destroyed scope's id is used again.
using ScopeId = std::uint16_t;

inline constexpr std::uint32_t kMaxScopes = 65535;
inline constexpr std::uint32_t kMaxScopeDepth = 1024;

/// Backing stores start on multiples of this, so that a table can map addresses to scopes.
inline constexpr std::uint64_t kScopeGranule = 1024;

/// One scoped area. Areas makes, counts and reclaims scopes.
///
/// A scope is in use while a thread has it on its stack or one of its children is in use. Counting
/// children, where RTSJ counts every thread in every ancestor, is what makes entering and leaving
/// independent of depth.
class Scope final : public Area {
public:
    Scope(AreaSpace& space, ByteRange range, ScopeId id, ScopeId* owners);

    [[nodiscard]] ScopeId id() const { return id_; }

    /// Null stands for the primordial scope, and for no parent yet.
    [[nodiscard]] Scope* parent() const { return parent_; }

    /// How many scopes are around this one.
    [[nodiscard]] std::uint32_t depth() const { return depth_; }

    /// Whether `outer` is this scope or one of its ancestors. Both must be in use.
    [[nodiscard]] bool isWithin(const Scope& outer) const {
        return outer.depth_ <= depth_ && display_[outer.depth_] == outer.id_;
    }

    [[nodiscard]] bool inUse() const { return tasks_ + childrenInUse_ > 0; }

    /// Whether one more leave would reclaim it.
    [[nodiscard]] bool hasOneUser() const { return tasks_ + childrenInUse_ == 1; }

    /// Its entries on all scope stacks.
    [[nodiscard]] std::uint32_t tasks() const { return tasks_; }
    [[nodiscard]] std::uint32_t childrenInUse() const { return childrenInUse_; }

    /// Its children that are in use, or were created and have not been entered yet.
    [[nodiscard]] std::uint32_t children() const { return children_; }

    /// Allocation adds each object that has a finaliser; the last thread to leave runs them.
    std::vector<Ref> finalizable;

    /// An object of this scope, or null.
    Ref portal = kNull;

private:
    friend class Areas;

    void claim(ByteRange range) override;
    void setParent(Scope* parent);
    void countAsChild();

    ScopeId* owners_;
    Scope* parent_ = nullptr;
    std::uint32_t depth_ = 0;
    std::uint32_t tasks_ = 0;
    std::uint32_t childrenInUse_ = 0;
    std::uint32_t children_ = 0;
    bool countedAsChild_ = false;
    bool movable_ = true;
    /// Its owner is gone, so it is destroyed when its last user leaves.
    bool orphaned_ = false;
    ScopeId id_;

    /// The part of the scoped zone to give back in the end, and what it counts for in the quota.
    ByteRange store_;
    std::uint64_t quota_ = 0;

    /// The end of the last object that must outlive the scope, or 0.
    std::uint64_t keptEnd_ = 0;

    /// The scopes whose objects were allocated in this one, which die with its contents.
    Scope* firstOwned_ = nullptr;
    Scope* lastOwned_ = nullptr;
    Scope* nextOwned_ = nullptr;

    /// The ids of its ancestors by depth, then its own. Later elements are never read.
    std::array<ScopeId, kMaxScopeDepth> display_;
};

}  // namespace rtjvm
