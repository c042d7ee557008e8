#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>
#include <string_view>

extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv,
                                   int (*test)(const std::uint8_t*, std::size_t));

namespace rtjvm::fuzzing {

using Input = std::span<const std::uint8_t>;

inline std::string_view asText(Input input) {
    return {reinterpret_cast<const char*>(input.data()), input.size()};
}

/// A false claim is a finding.
inline void require(bool holds, const char* claim) {
    if (!holds) {
        std::fprintf(stderr, "It is not true that %s.\n", claim);
        std::abort();
    }
}

/// Runs libFuzzer with this command line. An exception that leaves the test is a finding too.
template <void (*kTest)(Input)>
int fuzz(int argc, char** argv) {
    return LLVMFuzzerRunDriver(&argc, &argv,
                               [](const std::uint8_t* data, std::size_t size) noexcept {
                                   kTest({data, size});
                                   return 0;
                               });
}

}  // namespace rtjvm::fuzzing
