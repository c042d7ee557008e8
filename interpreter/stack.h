#pragma once

#include "interpreter/machine.h"
#include "interpreter/program.h"
#include "support/reservation.h"
#include "vm/engine.h"

namespace rtjvm::interpreter {

/// One thread's frames: how C++ enters them, walks them and scans them. machine.h draws them.
class Stack final : public CallStack, public StackState {
public:
    /// With this much or more, the size that marks replaced code would fit.
    static constexpr std::size_t kMaxBytes = std::size_t{1} << 30;

    Stack(Program& owner, Thread& runner, std::size_t bytes);

    Value invoke(Method& method, std::span<const Slot> arguments) override;
    void walk(FunctionRef<bool(const FrameInfo&)> visit) const override;
    void beginScan() override;
    bool scan(FunctionRef<void(Ref)> shade, Work& budget) override;
    void forEachReference(FunctionRef<void(Ref)> visit) const override;

    /// Of the running instruction.
    [[nodiscard]] Site& site() const { return program.space.siteOf(machine.pc); }
    [[nodiscard]] Code& code() const { return program.space.codeOf(machine.pc); }

    /// For slow paths: go on with the next instruction.
    Handler advance() { return (++machine.pc)->handler; }

    /// Makes the caller the running frame, at its call. This is the return barrier: a caller that
    /// the collector has not reached is scanned first.
    void popFrame();

    Program& program;
    /// Set when an exception has unwound to the entry of the innermost `invoke`.
    bool isUnwinding = false;

private:
    [[nodiscard]] ReturnRecord* end() const {
        return reinterpret_cast<ReturnRecord*>(memory_.end());
    }

    Instruction* translateKeeping(Method& method, std::span<const Slot> arguments);
    [[nodiscard]] Variant variant() const;
    Work visitRunningFrame(FunctionRef<void(Ref)> visit) const;
    Work visitCaller(const ReturnRecord* record, FunctionRef<void(Ref)> visit) const;
    Work visitFrame(const ReturnRecord& frame, const Slot* limit,
                    FunctionRef<void(Ref)> visit) const;

    Reservation memory_;
    bool scanStarted_ = true;
};

}  // namespace rtjvm::interpreter
