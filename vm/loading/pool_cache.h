#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "vm/class.h"
#include "vm/exceptions.h"

namespace rtjvm {

/// What one constant-pool entry has resolved to: a word of Class::resolved, which is zero, a
/// pointer to a class or a member, a reference, or a LinkageError that is to be repeated.
class PoolCache {
public:
    PoolCache(Class& klass, std::uint16_t index) : class_(klass), index_(index) {}

    template <class T>
    [[nodiscard]] T* pointer() const {
        return (word() & kTagMask) == 0 ? reinterpret_cast<T*>(word()) : nullptr;
    }

    [[nodiscard]] std::optional<Ref> reference() const {
        return (word() & kTagMask) == kReferenceTag ? std::optional(static_cast<Ref>(word() >> 2))
                                                    : std::nullopt;
    }

    [[nodiscard]] bool hasFailed() const { return (word() & kTagMask) == kFailureTag; }

    // Whatever was set first stands, since threads may resolve one entry side by side.
    template <class T>
    T& setPointer(T& resolved) {
        setOnce(reinterpret_cast<std::uintptr_t>(&resolved));
        return resolved;
    }

    /// The object must never be collected. Returns the one that stands.
    Ref setReference(Ref object) {
        setOnce(std::uintptr_t{raw(object)} << 2 | kReferenceTag);
        return reference().value_or(object);
    }

    /// Runs `resolve`, unless it has failed with a LinkageError before: JVMS 5.4.3 wants the same
    /// error every time.
    template <class Resolve>
    decltype(auto) attempt(Thread& thread, Resolve resolve) {
        if (hasFailed()) {
            repeatFailure(thread);
        }
        try {
            return resolve();
        } catch (const JavaException&) {
            recordFailure(thread);
            throw;
        }
    }

private:
    static constexpr std::uintptr_t kFailureTag = 1;
    static constexpr std::uintptr_t kReferenceTag = 2;
    static constexpr std::uintptr_t kTagMask = 3;

    [[nodiscard]] std::uintptr_t word() const {
        return class_.resolved != nullptr ? class_.resolved[index_] : 0;
    }

    void setOnce(std::uintptr_t value);
    void recordFailure(Thread& thread);
    [[noreturn]] void repeatFailure(Thread& thread) const;

    Class& class_;
    std::uint16_t index_;
};

}  // namespace rtjvm
