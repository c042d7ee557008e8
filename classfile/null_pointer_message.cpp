// One pass over the code notes which instruction produced each operand. Following those links back
// from the faulting instruction spells out the expression that was null.

#include "classfile/null_pointer_message.h"

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "classfile/attributes.h"
#include "classfile/descriptor.h"
#include "classfile/instruction.h"
#include "classfile/names.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

/// The pc of the instruction that pushed a slot; nothing if paths disagree.
using Producer = std::optional<std::uint32_t>;

/// A bit for each of the first locals. Later ones count as assigned.
using AssignedLocals = std::uint64_t;
constexpr int kTrackedLocals = 64;

/// How many links of an expression such as a.b.c[i] are spelt out.
constexpr int kMaxExpressionDepth = 5;
/// Indices within indices do not count as links, and need a limit of their own.
constexpr int kMaxExpressionParts = 64;
constexpr Work kWorkPerTracedInstruction = 40;

/// What an instruction finds when it runs.
struct Inputs {
    /// The deepest two operands: an object or array, and an index.
    std::array<Producer, 2> operands;
    AssignedLocals assigned = 0;
};

class ProducerTracer {
public:
    ProducerTracer(const ConstantPool& pool, const Code& code, WorkMeter& meter)
        : pool_(pool), code_(code), meter_(meter) {
        waiting_[0] = {};
        for (std::size_t row = 0; row < code.handlerCount(); ++row) {
            waiting_[code.handler(row).handlerPc] = {{Producer{}}};
        }
    }

    /// The inputs of `goal` and of the instructions that lead to it, by pc.
    std::map<std::uint32_t, Inputs> traceTo(std::uint32_t goal) && {
        while (!waiting_.empty() && !inputs_.contains(goal)) {
            auto earliest = waiting_.extract(waiting_.begin());
            step(decode(code_.bytecode, earliest.key()), earliest.mapped());
        }
        return std::move(inputs_);
    }

private:
    struct State {
        std::vector<Producer> stack;
        AssignedLocals assigned = 0;
    };

    void step(const Instruction& instruction, State& state) {
        meter_.charge(kWorkPerTracedInstruction);
        const auto [pops, pushes] = stackEffect(instruction, pool_);
        const std::vector<Producer> taken(state.stack.end() - pops, state.stack.end());
        inputs_[instruction.pc] = {
            {pops > 0 ? taken[0] : Producer{}, pops > 1 ? taken[1] : Producer{}}, state.assigned};

        const Opcode opcode = instruction.opcode;
        state.stack.resize(state.stack.size() - pops);
        if (isBetween(opcode, Opcode::kPop, Opcode::kSwap)) {
            for (const char letter : std::string_view(instruction.info().pushes)) {
                state.stack.push_back(taken[letter - 'a']);
            }
        } else {
            state.stack.insert(state.stack.end(), pushes,
                               opcode == Opcode::kCheckcast ? taken[0] : instruction.pc);
        }
        if (isBetween(opcode, Opcode::kIstore, Opcode::kAstore) &&
            instruction.operand < kTrackedLocals) {
            state.assigned |= AssignedLocals{pops == 2 ? 3U : 1U} << instruction.operand;
        }
        passOn(instruction, state);
    }

    void passOn(const Instruction& instruction, const State& state) {
        const Flow flow = instruction.info().flow;
        if (flow == Flow::kNext || flow == Flow::kBranch) {
            reach(instruction.nextPc(), state);
        }
        if (flow == Flow::kBranch || flow == Flow::kJump || flow == Flow::kCall) {
            reach(instruction.operand, state);
        }
        if (flow == Flow::kSwitch) {
            const SwitchTable table(code_.bytecode, instruction);
            reach(table.defaultTarget(), state);
            for (std::uint32_t index = 0; index < table.size(); ++index) {
                reach(table.target(index), state);
            }
        }
    }

    void reach(std::uint32_t pc, const State& state) {
        meter_.charge(1 + static_cast<Work>(state.stack.size()));
        if (inputs_.contains(pc)) {
            return;
        }
        State& known = waiting_.try_emplace(pc, state).first->second;
        known.assigned |= state.assigned;
        for (std::size_t slot = 0; slot < known.stack.size(); ++slot) {
            if (known.stack[slot] != state.stack[slot]) {
                known.stack[slot].reset();
            }
        }
    }

    const ConstantPool& pool_;
    const Code& code_;
    WorkMeter& meter_;
    std::map<std::uint32_t, State> waiting_;
    std::map<std::uint32_t, Inputs> inputs_;
};

constexpr bool callsNamedMethod(Opcode opcode) {
    return isBetween(opcode, Opcode::kInvokevirtual, Opcode::kInvokeinterface);
}

std::string withoutLangPackage(const std::string& name) {
    return name.substr(std::string_view("java.lang.").size());
}

std::string describeOwner(std::string_view className) {
    const std::string name = dottedName(className);
    return className == kObjectName || className == "java/lang/String" ? withoutLangPackage(name)
                                                                       : name;
}

std::string describeCallee(const MemberRef& method) {
    std::string parameters;
    for (const std::string_view type : Parameters(method.descriptor)) {
        const std::string name = sourceName(type);
        const bool isShortened =
            name.starts_with("java.lang.Object") || name.starts_with("java.lang.String");
        parameters += parameters.empty() ? "" : ", ";
        parameters += isShortened ? withoutLangPackage(name) : name;
    }
    return join({describeOwner(method.className), ".", method.name, "(", parameters, ")"});
}

std::string_view describeElements(Opcode opcode, Opcode intForm) {
    constexpr std::array<std::string_view, 8> kElements{"int",    "long",         "float", "double",
                                                        "object", "byte/boolean", "char",  "short"};
    return kElements[static_cast<std::size_t>(opcode) - static_cast<std::size_t>(intForm)];
}

std::string describeFailedAction(const ConstantPool& pool, const Instruction& instruction) {
    using enum Opcode;
    const Opcode opcode = instruction.opcode;
    if (isBetween(opcode, kIaload, kSaload)) {
        return join({"Cannot load from ", describeElements(opcode, kIaload), " array"});
    }
    if (isBetween(opcode, kIastore, kSastore)) {
        return join({"Cannot store to ", describeElements(opcode, kIastore), " array"});
    }
    const auto member = [&] { return pool.member(instruction.index()); };
    if (callsNamedMethod(opcode) && opcode != kInvokestatic && member().name != kConstructorName) {
        return join({"Cannot invoke \"", describeCallee(member()), "\""});
    }
    switch (opcode) {
        case kGetfield: return join({"Cannot read field \"", member().name, "\""});
        case kPutfield: return join({"Cannot assign field \"", member().name, "\""});
        case kArraylength: return "Cannot read the array length";
        case kAthrow: return "Cannot throw exception";
        case kMonitorenter: return "Cannot enter synchronized block";
        case kMonitorexit: return "Cannot exit synchronized block";
        default: return {};
    }
}

class ExpressionSpeller {
public:
    ExpressionSpeller(const ClassFile& file, const MethodInfo& method, const Code& code,
                      const std::map<std::uint32_t, Inputs>& inputs)
        : file_(file), method_(method), code_(code), inputs_(inputs) {}

    /// Empty if the operand's origin cannot be put into words.
    [[nodiscard]] std::string spell(std::uint32_t userPc, std::size_t operand, int depth) {
        const Inputs& user = inputs_.at(userPc);
        const Producer producer = user.operands[operand];
        if (!producer || depth == kMaxExpressionDepth || ++parts_ > kMaxExpressionParts) {
            return {};
        }
        const Instruction source = decode(code_.bytecode, *producer);
        const auto member = [&] { return file_.pool().member(source.index()); };
        const auto part = [&](std::size_t index, int partDepth, const char* unknown) {
            const std::string text = spell(source.pc, index, partDepth);
            return text.empty() ? unknown : text;
        };
        switch (source.opcode) {
            case Opcode::kAconstNull: return "null";
            case Opcode::kSipush: return std::to_string(source.operand);
            case Opcode::kIload:
            case Opcode::kAload: return spellLocal(source, user.assigned);
            case Opcode::kIaload:
            case Opcode::kAaload:
                return join({part(0, depth + 1, "<array>"), "[", part(1, depth, "..."), "]"});
            case Opcode::kGetstatic:
                return join({describeOwner(member().className), ".", member().name});
            case Opcode::kGetfield: {
                const std::string holder = spell(source.pc, 0, depth + 1);
                return join({holder, holder.empty() ? "" : ".", member().name});
            }
            default: return callsNamedMethod(source.opcode) ? describeCallee(member()) : "";
        }
    }

private:
    [[nodiscard]] std::string spellLocal(const Instruction& load, AssignedLocals assigned) const {
        const int slot = load.operand;
        if (const auto name = localVariableName(file_, code_, slot, load.pc); !name.empty()) {
            return std::string(name);
        }
        if (slot < kTrackedLocals && (assigned >> slot & 1) == 0) {
            int end = (method_.flags & kAccStatic) != 0 ? 0 : 1;
            if (slot < end) {
                return "this";
            }
            int position = 0;
            for (const std::string_view type : Parameters(file_.descriptorOf(method_))) {
                ++position;
                end += slotsOf(type[0]);
                if (slot < end) {
                    return join({"<parameter", std::to_string(position), ">"});
                }
            }
        }
        return join({"<local", std::to_string(slot), ">"});
    }

    const ClassFile& file_;
    const MethodInfo& method_;
    const Code& code_;
    const std::map<std::uint32_t, Inputs>& inputs_;
    int parts_ = 0;
};

}  // namespace

std::string describeNullPointer(const ClassFile& file, const MethodInfo& method, std::uint32_t pc,
                                WorkMeter& meter) {
    const Code code = file.codeOf(method);
    if (pc >= code.bytecode.size()) {
        return {};
    }
    std::string action = describeFailedAction(file.pool(), decode(code.bytecode, pc));
    if (action.empty()) {
        return action;
    }
    const auto inputs = ProducerTracer(file.pool(), code, meter).traceTo(pc);
    const Producer producer = inputs.contains(pc) ? inputs.at(pc).operands[0] : Producer{};
    if (!producer) {
        return action;
    }
    const std::string expression = ExpressionSpeller(file, method, code, inputs).spell(pc, 0, 0);
    if (expression.empty()) {
        return action;
    }
    const bool isResult = callsNamedMethod(decode(code.bytecode, *producer).opcode);
    return join({action, isResult ? " because the return value of \"" : " because \"", expression,
                 "\" is null"});
}

}  // namespace rtjvm::classfile
