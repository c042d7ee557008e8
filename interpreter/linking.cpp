// Quickening: an instruction resolves its constant on first use, and is rewritten to a form that
// has the result in its operands.
//
// Resolving may switch threads, and another may link the same instruction meanwhile. So each
// function here starts from the bytecode, and writes the instruction only when it knows everything.

#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "classfile/instruction.h"
#include "interpreter/slow_paths.h"
#include "interpreter/stack.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/resolution.h"

namespace rtjvm::interpreter {
namespace {

using classfile::Opcode;

constexpr Work kLinkWork = 40;

class Linker {
public:
    explicit Linker(Stack& stack)
        : stack_(stack),
          thread_(*stack.thread),
          instruction_(*stack.machine.pc),
          site_(stack.site()),
          method_(*site_.origin->method),
          owner_(*method_.owner),
          bytecode_(classfile::decode(owner_.file->codeOf(*method_.info).bytecode, site_.pc)) {
        thread_.countdown -= kLinkWork;
    }

    Handler link() {
        switch (bytecode_.opcode) {
            case Opcode::kLdc:
            case Opcode::kLdc2W: return constant();
            case Opcode::kGetstatic:
            case Opcode::kPutstatic: return staticField();
            case Opcode::kGetfield:
            case Opcode::kPutfield: return instanceField();
            case Opcode::kNew: return instance();
            case Opcode::kNewarray:
            case Opcode::kAnewarray:
            case Opcode::kMultianewarray: return array();
            case Opcode::kCheckcast:
            case Opcode::kInstanceof: return typeTest();
            case Opcode::kBastore: return byteOrBooleanStore();
            default: return call();
        }
    }

    Handler call() {
        Method& linked = linkedMethod();
        if (linked.isStatic()) {
            initialize(thread_, *linked.owner);
        } else if (operand() == kNull) {
            return throwNull(stack_);
        }
        const bool isDispatched = bytecode_.opcode == Opcode::kInvokeinterface ||
                                  (bytecode_.opcode == Opcode::kInvokevirtual &&
                                   !linked.isFinal() && linked.vtableIndex != Method::kNotVirtual);
        return isDispatched && !linked.isStatic() ? dispatchedCall(linked) : directCall(linked);
    }

private:
    [[nodiscard]] Ref operand() const { return stack_.machine.read<Ref>(instruction_.b); }
    [[nodiscard]] Variant variant() const { return site_.origin->code->variant; }

    Handler become(Op op) {
        stack_.program.space.rewrite(&instruction_, op);
        return instruction_.handler;
    }

    /// While this thread initialises a class, others must still stop at the instruction and wait.
    /// So the quick form runs just this once.
    Handler becomeOnceInitialized(Op op, const Class& klass) {
        return klass.isInitialized() ? become(op) : stack_.program.space.handlers().single(op);
    }

    Handler constant() {
        const Value value = resolveConstant(thread_, owner_, bytecode_.index());
        instruction_.bits =
            site_.linkedOp == Op::ConstLong ? value.as<std::int64_t>() : value.as<std::int32_t>();
        return become(site_.linkedOp);
    }

    Field& field() {
        const int use = static_cast<int>(bytecode_.opcode) - static_cast<int>(Opcode::kGetstatic);
        return linkField(thread_, method_, bytecode_.index(), static_cast<FieldUse>(use));
    }

    Handler instanceField() {
        instruction_.c = static_cast<std::int32_t>(field().offset);
        return become(site_.linkedOp);
    }

    Handler staticField() {
        const Field& resolved = field();
        const Class& holder = initialize(thread_, *resolved.owner);
        instruction_.c = static_cast<std::int32_t>(holder.statics);
        if (site_.linkedOp == Op::PutStaticRef) {
            instruction_.bits = resolved.offset;
        } else {
            instruction_.pointer = bodyOf(thread_, holder.statics) + resolved.offset;
        }
        return becomeOnceInitialized(site_.linkedOp, holder);
    }

    Handler instance() {
        const Class& klass = linkNew(thread_, owner_, bytecode_.index());
        const bool isQuick = klass.instanceBytes <= gc::kMaxSmallBytes && !klass.finalizable;
        instruction_.b = isQuick ? klass.instanceBytes / kGranule : 0;
        instruction_.c = static_cast<std::int32_t>(klass.id());
        return becomeOnceInitialized(isQuick ? Op::New : Op::NewSlowly, klass);
    }

    Handler array() {
        Class* klass =
            bytecode_.opcode == Opcode::kNewarray
                ? &primitiveClass(thread_.vm(), classfile::newarrayElement(bytecode_.operand))
                : &resolveClass(thread_, owner_, bytecode_.index());
        if (bytecode_.opcode != Opcode::kMultianewarray) {
            klass = &arrayClassOf(thread_, *klass);
        }
        instruction_.pointer = klass;
        return become(site_.linkedOp);
    }

    Handler byteOrBooleanStore() {
        if (operand() == kNull) {
            return throwNull(stack_);
        }
        const bool holdsBooleans = classOf(thread_, operand()).component->type == 'Z';
        return become(holdsBooleans ? Op::StoreBoolean : Op::StoreByte);
    }

    Handler typeTest() {
        const bool isCast = site_.linkedOp == Op::CheckCast;
        // A test of null resolves nothing, which programs with optional dependencies rely on.
        if (operand() == kNull) {
            if (!isCast) {
                stack_.machine.write(instruction_.a, false);
            }
            return stack_.advance();
        }
        Class& klass = resolveClass(thread_, owner_, bytecode_.index());
        instruction_.pointer = &klass;
        instruction_.c = static_cast<std::int32_t>(klass.id());
        const bool isPlainClass = !klass.isInterface() && !klass.isArrayClass();
        return become(!isCast && isPlainClass ? Op::InstanceOfClass : site_.linkedOp);
    }

    Method& linkedMethod() {
        if (bytecode_.opcode == Opcode::kInvokedynamic) {
            return stack_.program.callSiteTarget(thread_, method_, site_.pc, bytecode_.index(),
                                                 kNull);
        }
        const int kind =
            static_cast<int>(bytecode_.opcode) - static_cast<int>(Opcode::kInvokevirtual);
        Method& linked =
            linkMethod(thread_, owner_, bytecode_.index(), static_cast<Invocation>(kind));
        if (isSignaturePolymorphic(linked) && operand() != kNull) {
            return stack_.program.callSiteTarget(thread_, method_, site_.pc, bytecode_.index(),
                                                 operand());
        }
        return linked;
    }

    Handler directCall(Method& target) {
        const NativeMethod* native = thread_.vm().findNative(target);
        if (native != nullptr && native->leaf && !target.isSynchronized()) {
            instruction_.c =
                classfile::slotsOf(target.returnType) | (target.isStatic() ? 0 : kLeafHasReceiver);
            instruction_.pointer = reinterpret_cast<void*>(native->function);
            return target.isStatic() ? becomeOnceInitialized(Op::CallLeaf, *target.owner)
                                     : become(Op::CallLeaf);
        }
        instruction_.target = headerWithRoom(target);
        noteCall(target, target, ClassId{});
        return target.isStatic() ? becomeOnceInitialized(Op::CallStatic, *target.owner)
                                 : become(Op::CallDirect);
    }

    Handler dispatchedCall(Method& linked) {
        Class& receiver = classOf(thread_, operand());
        Method& target = selectVirtual(thread_, receiver, linked);
        Instruction* const header = headerWithRoom(target);
        noteCall(linked, target, receiver.id());
        const auto receiverId = static_cast<std::int32_t>(receiver.id());
        if (site_.op == Op::Link || (site_.op == Op::CallCached && instruction_.c == receiverId)) {
            instruction_.c = receiverId;
            instruction_.target = header;
            return become(Op::CallCached);
        }
        if (linked.owner->isInterface() || linked.vtableIndex == Method::kNotVirtual) {
            instruction_.c = static_cast<std::int32_t>(variant());
            instruction_.pointer = &linked;
            return become(Op::CallInterface);
        }
        instruction_.c = linked.vtableIndex;
        instruction_.bits = static_cast<std::int64_t>(variant());
        return become(Op::CallVirtual);
    }

    Instruction* headerWithRoom(Method& target) {
        Instruction* const header = stack_.program.headerOf(thread_, target, variant());
        if (!hasRoom(stack_.machine.fp + instruction_.b, *header, stack_.machine.rp)) {
            throwStackOverflow(thread_);
        }
        return header;
    }

    /// Records what inlining will want to know.
    void noteCall(Method& linked, Method& target, ClassId receiver) {
        const auto* own = static_cast<Instruction*>(method_.code[static_cast<int>(variant())]);
        CallProfile& profile = stack_.program.space.codeOf(own).profileAt(site_.pc);
        if (profile.linked == nullptr) {
            profile = {site_.pc, &linked, &target, receiver};
            site_.origin->code->canImprove = true;
        } else if (profile.receiver != receiver) {
            profile.receiver = ClassId{};
        }
    }

    Stack& stack_;
    Thread& thread_;
    Instruction& instruction_;
    Site& site_;
    Method& method_;
    Class& owner_;
    classfile::Instruction bytecode_;
};

}  // namespace

Handler link(Stack& stack) { return Linker(stack).link(); }

Handler linkCall(Stack& stack) { return Linker(stack).call(); }

}  // namespace rtjvm::interpreter
