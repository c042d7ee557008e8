#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "memarea/address_space.h"
#include "memarea/area.h"
#include "memarea/scope.h"
#include "support/function_ref.h"
#include "support/reservation.h"

namespace rtjvm {

class RangeAllocator;

/// What decides a scope's parent: RTSJ's single parent rule, or Higuera's.
enum class ParentRule : std::uint8_t { kEntry, kCreation };

struct AreasConfig {
    std::byte* base = nullptr;
    ByteRange scopedZone{offsetOf(kScopedStart), offsetOf(kScopedEnd)};
    ByteRange immortalZone{offsetOf(kImmortalStart), offsetOf(kImmortalEnd)};
    /// The sum of all scopes' sizes, and the size of immortal memory. The zones limit both.
    std::uint64_t scopedLimit = UINT64_MAX;
    std::uint64_t immortalLimit = UINT64_MAX;
    ParentRule parentRule = ParentRule::kEntry;
};

struct ScopeSpec {
    std::uint64_t bytes = 0;
    /// The scope that holds the new one's Java object, if any does.
    Scope* owner = nullptr;
    /// The caller will map a file over the backing store, so it is whole pages and stays put.
    bool mapped = false;
};

enum class EntryVerdict : std::uint8_t { kAllowed, kWrongParent, kTooDeep };

/// All the memory areas of one VM, and RTSJ's rules about them.
class Areas {
public:
    explicit Areas(const AreasConfig& config);
    Areas(const Areas&) = delete;
    Areas& operator=(const Areas&) = delete;
    ~Areas();

    void setObserver(AreaObserver* observer) { space_.observer = observer; }

    [[nodiscard]] Area& heap() { return heap_; }
    [[nodiscard]] Area& immortal() { return immortal_; }
    [[nodiscard]] ParentRule parentRule() const { return parentRule_; }

    // The assignment rules. All of these take constant time.

    /// Whether `holder` may refer to `value`, which may be null.
    [[nodiscard]] bool mayStore(Ref holder, Ref value) const {
        const Scope* inner = scopeOf(value);
        if (inner == nullptr) {
            return true;
        }
        const Scope* around = scopeOf(holder);
        return around != nullptr && around->isWithin(*inner);
    }

    /// The scope that a live object will die with, or null.
    [[nodiscard]] Scope* scopeOf(Ref object) const {
        return inScopedZone(object) && !isKept(object) ? claimant(object) : nullptr;
    }

    /// False for any granule of an object of a scope that has been reclaimed since. See
    /// AreaObserver.
    [[nodiscard]] bool holds(Ref object) const {
        if (!inScopedZone(object) || isKept(object)) {
            return true;
        }
        const Scope* scope = claimant(object);
        return scope != nullptr && scope->used().contains(offsetOf(object));
    }

    /// Makes an object immortal where it stands, which the library's caches need. The caller keeps
    /// the scoped objects that it refers to as well. For a heap object, which the caller roots,
    /// `bytes` is one granule.
    void keep(Ref object, std::uint64_t bytes);

    [[nodiscard]] bool isKept(Ref object) const {
        const auto index = raw(object);
        return anyKept_ && (std::to_integer<unsigned>(kept_.begin()[index / 8]) >> index % 8 & 1U);
    }

    /// Of the objects that were kept in scopes.
    [[nodiscard]] std::uint64_t keptBytes() const { return keptBytes_; }

    // The life of a scope.

    /// Null if there is no room for it, or kMaxScopes exist.
    Scope* createScope(const ScopeSpec& spec);

    /// Returns the backing store of a scope that is not in use and has no owner.
    void destroyScope(Scope& scope, WorkMeter& meter);

    [[nodiscard]] Scope* findScope(ScopeId id) const { return scopes_[id].get(); }

    /// `innermost` is the nearest scope on the entering thread's stack, or null.
    [[nodiscard]] EntryVerdict mayEnter(const Scope& scope, const Scope* innermost) const;

    /// Counts one more stack entry. `mayEnter` must allow it.
    void enter(Scope& scope, Scope* innermost);

    /// Counts one stack entry fewer, and reclaims the scope if that was its last user. If its
    /// parent is then left without users, that use passes to the caller, who gets the parent as
    /// if it had entered it: it can run the parent's finalisers, and must leave it in turn.
    [[nodiscard]] Scope* leave(Scope& scope);

    /// Destroys the scopes whose owners have been reclaimed.
    void destroyOrphans(WorkMeter& meter);

    /// The sum of the sizes of the scopes that exist.
    [[nodiscard]] std::uint64_t scopedBytes() const { return scopedBytes_; }
    [[nodiscard]] std::uint64_t scopedLimit() const { return scopedLimit_; }
    [[nodiscard]] std::size_t scopeCount() const { return scopes_.size() - 1 - freeIds_.size(); }

    /// A further immortal area, of whole pages, for the caller to map a file over. Null if there
    /// is no room.
    Area* createMappedImmortal(std::uint64_t bytes);

    /// The immortal area of an object that is neither scoped nor in the heap.
    [[nodiscard]] Area& immortalAreaOf(Ref object);

    /// Visits the immortal areas and the scopes in use.
    void forEachArea(FunctionRef<void(Area&)> visit);

private:
    [[nodiscard]] bool inScopedZone(Ref object) const {
        return scopedZone_.contains(offsetOf(object));
    }

    [[nodiscard]] ScopeId* owners() const { return reinterpret_cast<ScopeId*>(owners_.begin()); }

    [[nodiscard]] Scope* claimant(Ref object) const {
        return scopes_[owners()[offsetOf(object) / kScopeGranule]].get();
    }

    void reclaim(Scope& scope);
    void moveOffKeptObjects(Scope& scope);
    void scrub(ByteRange range, WorkMeter& meter);

    AreaSpace space_;
    ByteRange scopedZone_;
    /// A ScopeId for each granule. It may be stale outside a scope's used range.
    Reservation owners_;
    /// A bit for each Ref.
    Reservation kept_;
    bool anyKept_ = false;
    std::uint64_t keptBytes_ = 0;
    ParentRule parentRule_;

    /// By id; the first is null.
    std::vector<std::unique_ptr<Scope>> scopes_;
    std::vector<ScopeId> freeIds_;
    Scope* orphans_ = nullptr;
    std::unique_ptr<RangeAllocator> stores_;
    std::uint64_t scopedBytes_ = 0;
    std::uint64_t scopedLimit_;

    Area heap_;
    Area immortal_;
    /// The top of the immortal zone, which mapped areas take from the bottom up.
    ByteRange mappable_;
    std::vector<std::unique_ptr<Area>> mappedImmortals_;
};

}  // namespace rtjvm
