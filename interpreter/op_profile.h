#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "interpreter/code_space.h"

namespace rtjvm {
struct Options;
}

namespace rtjvm::interpreter {

/// Counts the stretches of instructions that run without a jump. tools/fuse chooses the
/// superinstructions from these counts.
class OpProfile {
public:
    /// Null unless the property rtjvm.opProfile names a file.
    static std::unique_ptr<OpProfile> requestedBy(const Options& options);

    explicit OpProfile(std::string path) : path_(std::move(path)) {}

    void record(const Instruction* instruction, Op op);

    /// A line for each stretch: how often it ran, its length, then its steps, and those after it
    /// that a superinstruction could also cover.
    void write(const CodeSpace& space) const;

private:
    std::string path_;
    /// For each first instruction, indexed by length.
    std::unordered_map<const Instruction*, std::vector<std::uint64_t>> counts_;
    const Instruction* first_ = nullptr;
    std::size_t length_ = 0;
    bool canContinue_ = false;
};

}  // namespace rtjvm::interpreter
