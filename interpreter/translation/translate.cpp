// What goes around a method's body: its frame, its lock, and the work that a call of it is charged.

#include "interpreter/translation/translate.h"

#include <algorithm>

#include "classfile/descriptor.h"
#include "classfile/verifier.h"
#include "interpreter/translation/body_translator.h"
#include "interpreter/translation/jump_threading.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/natives.h"
#include "vm/resolution.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm::interpreter {
namespace {

void markArguments(Translation& t) {
    const Method& method = *t.code.method;
    std::uint32_t slot = 0;
    if (!method.isStatic()) {
        t.out.references.set(slot++, true);
    }
    for (const std::string_view type : classfile::Parameters(method.descriptor)) {
        t.out.references.set(slot, shapeOf(type[0]) == Shape::kReference);
        slot += classfile::slotsOf(type[0]);
    }
}

/// Lays out the frame, and for a synchronized method takes the lock. The body may overwrite `this`,
/// so the locked object gets a slot of its own, after the locals.
MethodLock emitPrologue(Translation& t, std::uint32_t locals, std::uint32_t operands) {
    Method& method = *t.code.method;
    const std::uint32_t stackBase = locals + (method.isSynchronized() ? 1 : 0);
    t.code.frameSlots = stackBase + operands + kScratchSlots;
    if (t.code.frameSlots > kMaxFrameSlots) {
        throwJava(t.thread, "java/lang/VerifyError",
                  "the frame of " + method.owner->javaName() + "." + std::string(method.name) +
                      " exceeds rtjvm's limit of " + std::to_string(kMaxFrameSlots) + " slots");
    }
    t.code.exceptionSlot = static_cast<std::uint16_t>(stackBase);
    t.out.origin = &t.code.origins.emplace_front(Origin{.code = &t.code, .method = &method});
    markArguments(t);
    t.stack.cutTo(stackBase);
    if (!method.isSynchronized()) {
        return {};
    }
    const MethodLock lock{static_cast<std::uint16_t>(locals), t.out.newLabel()};
    t.stack.assign(lock.slot, method.isStatic()
                                  ? Operand::constant(Shape::kReference,
                                                      raw(mirrorOf(t.thread, *method.owner)))
                                  : Operand::inSlot(Shape::kReference, 0));
    t.out.emit(Op::MonitorEnter, {.b = lock.slot});
    return lock;
}

/// The handler that releases a synchronized method's lock when an exception leaves it.
void emitUnlockAndRethrow(Translation& t, const MethodLock& lock, const Origin* unguarded) {
    t.out.isCold = true;
    t.out.origin = unguarded;
    t.out.bind(lock.release);
    t.out.references = {};
    t.out.references.set(lock.slot, true);
    t.out.references.set(t.code.exceptionSlot, true);
    t.out.emit(Op::MonitorExit, {.b = lock.slot});
    t.out.emit(Op::Throw, {.b = t.code.exceptionSlot});
}

void emitNativeBody(Translation& t, const NativeMethod& native, const MethodLock& lock) {
    const Method& method = *t.code.method;
    const Origin* unguarded = t.out.origin;
    if (lock.isHeld()) {
        t.out.origin = &t.code.origins.emplace_front(
            Origin{.code = &t.code, .method = t.code.method, .catches = {lock.releaseCatch()}});
    }
    const std::uint16_t result = t.stack.top();
    t.compute(Op::RunNative, shapeOf(method.returnType),
              {.bits = reinterpret_cast<std::int64_t>(native.function)});
    t.out.origin = unguarded;
    if (lock.isHeld()) {
        t.out.emit(Op::MonitorExit, {.b = lock.slot});
    }
    t.out.emit(opAfter(Op::Return, classfile::slotsOf(method.returnType)), {.a = 1, .b = result});
}

/// A call is charged a quarter of the method's longest path, so that recursion polls on its way
/// down. Each return is charged the rest of its own path.
std::uint16_t divideWork(std::span<Draft> drafts, std::uint32_t longestPath) {
    const std::uint16_t onEntry = workOperand(longestPath / 4);
    for (Draft& draft : drafts) {
        if (draft.site.op >= Op::Return && draft.site.op <= Op::ReturnLong) {
            draft.operands.a = workOperand(draft.operands.a - onEntry);
        }
    }
    return onEntry;
}

void installTranslation(Translation& t, std::span<const Label> blockLabels) {
    std::vector<Draft> drafts = t.out.finish();
    for (const Label label : blockLabels) {
        t.code.blockStarts.push_back(label == kNoLabel ? 0 : t.out.positionOf(label));
    }
    if (t.isOptimising()) {
        threadJumps(drafts);
    }
    drafts[0].operands.a = divideWork(drafts, t.longestPath);
    drafts[0].operands.c =
        static_cast<std::int32_t>((t.code.frameSlots * sizeof(Slot)) + sizeof(ReturnRecord));
    if (!t.program.space.hasRoomFor(drafts.size())) {
        throwOutOfMemory(t.thread, "the space for translated code is full");
    }
    t.code.header = t.program.space.install(drafts, t.thread);
}

}  // namespace

void translate(Program& program, Thread& thread, Code& code) {
    Method& method = *code.method;
    const NativeMethod* native = thread.vm().findNative(method);
    if (native == nullptr && method.isNative()) {
        throwUnsatisfiedLink(thread, method);
    }
    if (method.isAbstract()) {
        throwJava(thread, "java/lang/AbstractMethodError",
                  method.owner->javaName() + "." + std::string(method.name));
    }

    Translation t(program, thread, code);
    MethodLock lock;
    const Origin* unguarded = nullptr;
    std::vector<Label> blockLabels;
    if (native != nullptr) {
        lock = emitPrologue(t, method.argumentSlots, 0);
        unguarded = t.out.origin;
        emitNativeBody(t, *native, lock);
    } else {
        const classfile::FlowGraph graph =
            t.isOptimising() ? classfile::inferFlow(*method.owner->file, *method.info, thread)
                             : verifyMethod(thread, method);
        t.out.reserve(graph.code.bytecode.size());
        lock = emitPrologue(t, graph.code.maxLocals, graph.code.maxStack);
        unguarded = t.out.origin;
        blockLabels = BodyTranslator(t, method, graph).translateOutermost(lock);
        code.canImprove = !t.isOptimising();
    }
    if (lock.isHeld()) {
        emitUnlockAndRethrow(t, lock, unguarded);
    }
    installTranslation(t, blockLabels);
}

}  // namespace rtjvm::interpreter
