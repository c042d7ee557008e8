#include "memarea/areas.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "memarea/range_allocator.h"

namespace rtjvm {
namespace {

constexpr std::size_t kBytesForABitPerRef = (std::size_t{1} << 32) / 8;

std::uint64_t systemPageBytes() { return static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE)); }

ByteRange mappablePartOf(ByteRange immortalZone) {
    return {roundUpTo(immortalZone.end - immortalZone.size() / 8, systemPageBytes()),
            immortalZone.end};
}

ByteRange immortalRangeOf(const AreasConfig& config) {
    const std::uint64_t begin = config.immortalZone.begin;
    const std::uint64_t room = mappablePartOf(config.immortalZone).begin - begin;
    return {begin, begin + std::min(room, config.immortalLimit / 8 * 8)};
}

}  // namespace

Areas::Areas(const AreasConfig& config)
    : space_{config.base},
      scopedZone_(config.scopedZone),
      owners_((config.scopedZone.end / kScopeGranule + 1) * sizeof(ScopeId)),
      kept_(kBytesForABitPerRef),
      parentRule_(config.parentRule),
      scopes_(1),
      stores_(std::make_unique<RangeAllocator>(config.scopedZone)),
      scopedLimit_(std::min(config.scopedLimit, config.scopedZone.size())),
      heap_(AreaKind::kHeap, space_, {}),
      immortal_(AreaKind::kImmortal, space_, immortalRangeOf(config)),
      mappable_(mappablePartOf(config.immortalZone)) {}

Areas::~Areas() = default;

void Areas::keep(Ref object, std::uint64_t bytes) {
    if (Scope* scope = scopeOf(object)) {
        scope->keptEnd_ = std::max(scope->keptEnd_, offsetOf(object) + bytes);
        keptBytes_ += bytes;
    }
    for (std::uint32_t index = raw(object); index < raw(advance(object, bytes)); ++index) {
        kept_.begin()[index / 8] |= std::byte{1} << index % 8;
    }
    anyKept_ = true;
}

Scope* Areas::createScope(const ScopeSpec& spec) {
    if (spec.bytes > scopedLimit_ - scopedBytes_ || scopeCount() == kMaxScopes) {
        return nullptr;
    }
    const std::uint64_t bytes = roundToGranule(spec.bytes);
    const auto store = stores_->take(std::max<std::uint64_t>(bytes, 1),
                                     spec.mapped ? systemPageBytes() : kScopeGranule);
    if (!store) {
        return nullptr;
    }
    if (freeIds_.empty()) {
        freeIds_.push_back(static_cast<ScopeId>(scopes_.size()));
        scopes_.emplace_back();
    }
    const ScopeId id = freeIds_.back();
    freeIds_.pop_back();
    scopes_[id] = std::make_unique<Scope>(space_, ByteRange{store->begin, store->begin + bytes}, id,
                                          owners());

    Scope& scope = *scopes_[id];
    scope.movable_ = !spec.mapped;
    scope.store_ = *store;
    scope.quota_ = spec.bytes;
    scopedBytes_ += spec.bytes;
    if (Scope* owner = spec.owner) {
        scope.nextOwned_ = std::exchange(owner->firstOwned_, &scope);
        if (scope.nextOwned_ == nullptr) {
            owner->lastOwned_ = &scope;
        }
        if (parentRule_ == ParentRule::kCreation && owner->depth_ + 1 < kMaxScopeDepth) {
            scope.setParent(owner);
            scope.countAsChild();
        } else if (parentRule_ == ParentRule::kCreation) {
            scope.depth_ = kMaxScopeDepth;  // so that mayEnter refuses it
        }
    }
    return &scope;
}

EntryVerdict Areas::mayEnter(const Scope& scope, const Scope* innermost) const {
    if (parentRule_ == ParentRule::kCreation) {
        return scope.depth_ < kMaxScopeDepth ? EntryVerdict::kAllowed : EntryVerdict::kTooDeep;
    }
    if (scope.inUse()) {
        return scope.parent_ == innermost ? EntryVerdict::kAllowed : EntryVerdict::kWrongParent;
    }
    const bool fits = innermost == nullptr || innermost->depth_ + 1 < kMaxScopeDepth;
    return fits ? EntryVerdict::kAllowed : EntryVerdict::kTooDeep;
}

void Areas::enter(Scope& scope, Scope* innermost) {
    if (!scope.inUse()) {
        if (parentRule_ == ParentRule::kEntry) {
            scope.setParent(innermost);
        }
        if (scope.parent_ != nullptr) {
            ++scope.parent_->childrenInUse_;
            scope.countAsChild();
        }
    }
    ++scope.tasks_;
}

Scope* Areas::leave(Scope& scope) {
    --scope.tasks_;
    if (scope.inUse()) {
        return nullptr;
    }
    reclaim(scope);
    Scope* parent = scope.parent_;
    if (parent == nullptr) {
        return nullptr;
    }
    if (parentRule_ == ParentRule::kEntry) {
        scope.setParent(nullptr);
    }
    scope.countedAsChild_ = false;
    --parent->children_;
    --parent->childrenInUse_;
    if (parent->inUse()) {
        return nullptr;
    }
    parent->tasks_ = 1;
    return parent;
}

void Areas::reclaim(Scope& scope) {
    scope.rewind();
    scope.portal = kNull;
    scope.finalizable.clear();
    scope.children_ = 0;
    if (scope.firstOwned_ != nullptr) {
        scope.lastOwned_->nextOwned_ = orphans_;
        orphans_ = std::exchange(scope.firstOwned_, nullptr);
    }
    if (scope.orphaned_) {
        scope.nextOwned_ = std::exchange(orphans_, &scope);
    }
    if (scope.keptEnd_ != 0) [[unlikely]] {
        moveOffKeptObjects(scope);
    }
}

// The used part of the old backing store now belongs to the kept objects. A scope that cannot have
// a whole new one makes do with the rest of the old.
void Areas::moveOffKeptObjects(Scope& scope) {
    const std::uint64_t keptEnd = std::exchange(scope.keptEnd_, 0);
    const ByteRange old = scope.range();
    const ByteRange untouched{roundUpTo(scope.dirtyRange().end, kScopeGranule), scope.store_.end};
    std::optional<ByteRange> store;
    if (scope.movable_ && untouched.begin < untouched.end) {
        stores_->give(untouched);
        store = stores_->take(old.size(), kScopeGranule);
        store = store ? store : stores_->take(untouched.size(), kScopeGranule);
    } else if (scope.movable_) {
        store = stores_->take(old.size(), kScopeGranule);
    }
    scope.store_ = store.value_or(ByteRange{});
    scope.moveTo(store ? ByteRange{store->begin, std::min(store->begin + old.size(), store->end)}
                       : ByteRange{std::min(keptEnd, old.end), old.end});
}

void Areas::destroyOrphans(WorkMeter& meter) {
    while (orphans_ != nullptr) {
        Scope& orphan = *orphans_;
        orphans_ = orphan.nextOwned_;
        // Under the entry rule a scope need not be nested in the one that holds its object.
        if (orphan.inUse()) {
            orphan.orphaned_ = true;
            orphan.object = kNull;
        } else {
            destroyScope(orphan, meter);
        }
    }
}

void Areas::destroyScope(Scope& scope, WorkMeter& meter) {
    const std::unique_ptr<Scope> dead = std::move(scopes_[scope.id()]);
    freeIds_.push_back(dead->id());
    if (dead->store_.size() > 0) {
        if (!dead->movable_) {
            // Puts plain memory back in place of the file, which must not be scrubbed.
            static_cast<void>(mmap(space_.base + dead->store_.begin, dead->store_.size(),
                                   PROT_READ | PROT_WRITE,
                                   MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0));
        }
        scrub(dead->dirtyRange(), meter);
        stores_->give(dead->store_);
    }
    scopedBytes_ -= dead->quota_;
    meter.charge(kWorkChunk / 8);
}

// Leaves the range zeroed, as a new scope expects, and gives its whole pages back to the system.
void Areas::scrub(ByteRange range, WorkMeter& meter) {
    const std::uint64_t page = systemPageBytes();
    for (std::uint64_t begin = range.begin; begin < range.end;) {
        const std::uint64_t end = std::min(roundUpTo(begin + 1, Area::kWipeBytes), range.end);
        if (space_.observer != nullptr) {
            space_.observer->forget(refAtOffset(begin), refAtOffset(end));
        }
        const bool wholePages = begin % page == 0 && end % page == 0;
        if (!wholePages || madvise(space_.base + begin, end - begin, MADV_DONTNEED) != 0) {
            std::memset(space_.base + begin, 0, end - begin);
        }
        meter.charge(workForBytes(end - begin));
        begin = end;
    }
}

Area* Areas::createMappedImmortal(std::uint64_t bytes) {
    if (bytes > mappable_.size()) {
        return nullptr;
    }
    const ByteRange range{mappable_.begin, mappable_.begin + roundUpTo(bytes, 8)};
    mappable_.begin = std::min(roundUpTo(range.end, systemPageBytes()), mappable_.end);
    return mappedImmortals_.emplace_back(std::make_unique<Area>(AreaKind::kImmortal, space_, range))
        .get();
}

Area& Areas::immortalAreaOf(Ref object) {
    for (const auto& area : mappedImmortals_) {
        if (area->range().contains(offsetOf(object))) {
            return *area;
        }
    }
    return immortal_;
}

void Areas::forEachArea(FunctionRef<void(Area&)> visit) {
    visit(immortal_);
    for (const auto& area : mappedImmortals_) {
        visit(*area);
    }
    for (const auto& scope : scopes_) {
        if (scope != nullptr && scope->inUse()) {
            visit(*scope);
        }
    }
}

}  // namespace rtjvm
