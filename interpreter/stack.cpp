#include "interpreter/stack.h"

#include <algorithm>
#include <deque>

#include "classfile/descriptor.h"
#include "interpreter/slow_paths.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::interpreter {
namespace {

constexpr std::size_t kMinStackBytes = std::size_t{64} << 10;
constexpr Work kFrameScanWork = 8;
constexpr Work kInvokeWork = 16;

std::size_t usableStackBytes(std::size_t requested) {
    return std::clamp(requested, kMinStackBytes, Stack::kMaxBytes) / sizeof(ReturnRecord) *
           sizeof(ReturnRecord);
}

}  // namespace

Stack::Stack(Program& owner, Thread& runner, std::size_t bytes)
    : program(owner), memory_(usableStackBytes(bytes)) {
    thread = &runner;
    machine = {.pc = program.entryCall(),
               .fp = reinterpret_cast<Slot*>(memory_.begin()),
               .rp = end(),
               .countdown = 0,
               .base = nullptr,
               .stack = this};
}

Value Stack::invoke(Method& method, std::span<const Slot> arguments) {
    if (!thread->hasNativeStack()) {
        throwStackOverflow(*thread);
    }
    auto* header = static_cast<Instruction*>(method.code[static_cast<std::size_t>(variant())]);
    if (header == nullptr) {
        header = translateKeeping(method, arguments);
    }
    Slot* const frame = machine.fp + code().frameSlots;
    if (!hasRoom(frame, *header, machine.rp - 1)) {
        throwStackOverflow(*thread);
    }
    std::ranges::copy(arguments, frame);
    *--machine.rp = {machine.pc, machine.fp};
    *--machine.rp = {program.entryCall(), frame};
    machine.pc = header + 1;
    machine.fp = frame;
    machine.base = thread->vm().base();
    machine.countdown = thread->countdown - header->a - kInvokeWork;

    // Where handlers chain, this loop turns once.
    for (next = machine.pc->handler; next != nullptr;) {
        next(machine.pc, machine.fp, machine.rp, machine.countdown, machine.base, this);
    }

    thread->countdown = machine.countdown;
    const auto result = Value::of(readSlot<std::int64_t>(frame));
    popFrame();
    if (std::exchange(isUnwinding, false)) {
        throw JavaException{};
    }
    return result;
}

Instruction* Stack::translateKeeping(Method& method, std::span<const Slot> arguments) {
    std::deque<Root> roots;
    std::size_t slot = 0;
    if (!method.isStatic()) {
        roots.emplace_back(*thread, Ref{arguments[slot++]});
    }
    for (const std::string_view type : classfile::Parameters(method.descriptor)) {
        if (classfile::typeCode(type) == 'L') {
            roots.emplace_back(*thread, Ref{arguments[slot]});
        }
        slot += classfile::slotsOf(type[0]);
    }
    return program.headerOf(*thread, method, variant());
}

Variant Stack::variant() const {
    return thread->isNoHeap() ? Variant::kNoHeap : Variant::kOrdinary;
}

void Stack::popFrame() {
    if (machine.rp == unscanned) {
        thread->countdown -= visitCaller(unscanned++, [&](Ref ref) { shade(*thread, ref); });
    }
    machine.pc = machine.rp->call;
    machine.fp = machine.rp->fp;
    ++machine.rp;
}

void Stack::walk(FunctionRef<bool(const FrameInfo&)> visit) const {
    const Instruction* instruction = machine.pc;
    for (const ReturnRecord* caller = machine.rp; caller != end(); instruction = caller++->call) {
        const Site& at = program.space.siteOf(instruction);
        std::uint32_t pc = at.pc;
        for (const Origin* origin = at.origin; origin != nullptr && origin->method != nullptr;
             origin = origin->caller) {
            if (!visit({origin->method, pc})) {
                return;
            }
            pc = origin->callerPc;
        }
    }
}

void Stack::beginScan() {
    scanStarted_ = false;
    unscanned = nullptr;
}

bool Stack::scan(FunctionRef<void(Ref)> shade, Work& budget) {
    if (!std::exchange(scanStarted_, true)) {
        budget -= visitRunningFrame(shade);
        unscanned = machine.rp;
    }
    while (unscanned != nullptr && unscanned != end()) {
        if (budget <= 0) {
            return false;
        }
        budget -= visitCaller(unscanned++, shade);
    }
    unscanned = nullptr;
    return true;
}

void Stack::forEachReference(FunctionRef<void(Ref)> visit) const {
    visitRunningFrame(visit);
    for (const ReturnRecord* caller = machine.rp; caller != end(); ++caller) {
        visitCaller(caller, visit);
    }
}

Work Stack::visitRunningFrame(FunctionRef<void(Ref)> visit) const {
    return visitFrame({machine.pc, machine.fp}, machine.fp + code().frameSlots, visit);
}

Work Stack::visitCaller(const ReturnRecord* record, FunctionRef<void(Ref)> visit) const {
    // The arguments belong to the callee now, which may have put anything in their slots.
    return visitFrame(*record, record == machine.rp ? machine.fp : record[-1].fp, visit);
}

Work Stack::visitFrame(const ReturnRecord& frame, const Slot* limit,
                       FunctionRef<void(Ref)> visit) const {
    const Site& at = program.space.siteOf(frame.call);
    Work work = kFrameScanWork;
    at.origin->code->forEachReferenceSlot(at, [&](std::uint32_t slot) {
        if (frame.fp + slot < limit && Ref{frame.fp[slot]} != kNull) {
            visit(Ref{frame.fp[slot]});
        }
        work += 2;
    });
    return work;
}

}  // namespace rtjvm::interpreter
