#include "interpreter/program.h"

#include <limits>

#include "interpreter/interpreter.h"
#include "interpreter/stack.h"
#include "interpreter/translation/assembler.h"
#include "interpreter/translation/translate.h"
#include "vm/memory.h"
#include "vm/resolution.h"
#include "vm/vm.h"

namespace rtjvm::interpreter {

std::unique_ptr<Engine> makeEngine(Vm& vm) { return std::make_unique<Program>(vm); }

Program::Program(Vm& vm)
    : profile(OpProfile::requestedBy(vm.options())),
      space(vm.memory().barriers(), profile != nullptr) {
    Assembler out(entry_);
    out.origin = &entry_.origins.emplace_front(Origin{.code = &entry_});
    out.emit(Op::CallStatic, {});
    out.emit(Op::Leave, {});
    WorkMeter unmetered;
    entry_.header = space.install(out.finish(), unmetered);
}

std::unique_ptr<CallStack> Program::newCallStack(Thread& thread, std::size_t bytes) {
    return std::make_unique<Stack>(*this, thread, bytes);
}

void Program::writeProfile() const {
    if (profile != nullptr) {
        profile->write(space);
    }
}

Instruction* Program::headerOf(Thread& thread, Method& method, Variant variant) {
    void*& current = method.code[static_cast<std::size_t>(variant)];
    if (current == nullptr) {
        // A list of its own, so that a method that fails to verify leaves nothing behind.
        std::forward_list<Code> fresh(1);
        Code& code = fresh.front();
        code.method = &method;
        code.variant = variant;
        translate(*this, thread, code);
        codes_.splice_after(codes_.before_begin(), fresh);
        if (current == nullptr) {
            current = code.header;
        }
    }
    return static_cast<Instruction*>(current);
}

void Program::replace(Thread& thread, Code& old) {
    Code& code = codes_.emplace_front();
    code.method = old.method;
    code.variant = old.variant;
    code.generation = old.generation + 1;
    code.first = old.first;
    translate(*this, thread, code);
    code.method->code[static_cast<std::size_t>(code.variant)] = code.header;
    old.replacement = &code;
    // No stack has this much room, so each call that cached the old code is linked again.
    old.header->c = std::numeric_limits<std::int32_t>::max();
}

Method& Program::callSiteTarget(Thread& thread, Method& caller, std::uint32_t pc,
                                std::uint16_t index, Ref receiver) {
    const std::pair<const Method*, std::uint32_t> key{&caller, pc};
    if (const auto found = callSites_.find(key); found != callSites_.end()) {
        return *found->second;
    }
    Method& target = linkCallSite(thread, *caller.owner, index, receiver);
    return *callSites_.try_emplace(key, &target).first->second;
}

}  // namespace rtjvm::interpreter
