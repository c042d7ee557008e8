#pragma once

#include <cstdint>
#include <forward_list>
#include <map>
#include <utility>

#include "interpreter/code_space.h"
#include "interpreter/op_profile.h"
#include "vm/engine.h"

namespace rtjvm::interpreter {

/// All the code that a VM has translated.
class Program final : public Engine {
public:
    explicit Program(Vm& vm);

    std::unique_ptr<CallStack> newCallStack(Thread& thread, std::size_t bytes) override;
    [[nodiscard]] std::uint64_t bytecodesExecuted() const override { return bytecodeCounter; }

    /// The header of the method's newest translation. On first use this verifies and translates
    /// the method, so it may throw and switch threads.
    Instruction* headerOf(Thread& thread, Method& method, Variant variant);

    /// Translates a method again, and sends all further calls to the result.
    void replace(Thread& thread, Code& old);

    /// As linkCallSite. An instruction is linked once, however often it is translated.
    Method& callSiteTarget(Thread& thread, Method& caller, std::uint32_t pc, std::uint16_t index,
                           Ref receiver);

    /// The call through which C++ enters Java. A Leave follows it.
    [[nodiscard]] Instruction* entryCall() const { return entry_.header + 1; }

    void writeProfile() const override;

    /// Null unless the property rtjvm.opProfile names a file for it.
    std::unique_ptr<OpProfile> profile;
    CodeSpace space;
    std::uint64_t bytecodeCounter = 0;

private:
    Code entry_;
    std::forward_list<Code> codes_;
    std::map<std::pair<const Method*, std::uint32_t>, Method*> callSites_;
};

}  // namespace rtjvm::interpreter
