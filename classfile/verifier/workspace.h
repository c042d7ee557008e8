#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>

#include "classfile/verifier.h"

namespace rtjvm::classfile {

/// The time and memory for verifying one method. Memory is freed all at once, and that of a small
/// method comes from the stack.
class Workspace {
public:
    explicit Workspace(WorkMeter& meter) : meter_(meter) {}

    void charge(std::size_t work) {
        workLeft_ -= static_cast<Work>(work);
        if (workLeft_ < 0) [[unlikely]] {
            throwVerifyError({"The method is too complex: verifying it exceeds the work limit"});
        }
        meter_.charge(static_cast<Work>(work));
    }

    /// Value-initialised.
    template <class T>
        requires std::is_trivially_destructible_v<T>
    std::span<T> allocate(std::size_t count) {
        constexpr std::size_t kItemBytes = sizeof(T);  // NOLINT(bugprone-sizeof-expression)
        constexpr std::size_t kItemsPerCharge = 8 * kWorkChunk / kItemBytes;
        const std::size_t bytes = count * kItemBytes;
        if (bytes > bytesLeft_) [[unlikely]] {
            throwVerifyError({"The method is too complex: verifying it exceeds the memory limit"});
        }
        bytesLeft_ -= bytes;
        T* first = static_cast<T*>(arena_.allocate(bytes, alignof(T)));
        for (std::size_t done = 0; done < count; done += kItemsPerCharge) {
            const std::size_t items = std::min(kItemsPerCharge, count - done);
            std::uninitialized_value_construct_n(first + done, items);
            charge(static_cast<std::size_t>(workForBytes(items * kItemBytes)));
        }
        return {first, count};
    }

    /// For containers that cannot outgrow the method's code.
    std::pmr::memory_resource* arena() { return &arena_; }

private:
    static constexpr std::size_t kStackBytes = 6144;

    WorkMeter& meter_;
    Work workLeft_ = kMaxVerifierWork;
    std::size_t bytesLeft_ = kMaxVerifierBytes;
    std::array<std::byte, kStackBytes> buffer_;
    std::pmr::monotonic_buffer_resource arena_{buffer_.data(), buffer_.size()};
};

}  // namespace rtjvm::classfile
