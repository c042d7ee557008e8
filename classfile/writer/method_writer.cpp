#include "classfile/writer/method_writer.h"

#include <algorithm>
#include <utility>

#include "classfile/access_flags.h"
#include "classfile/descriptor.h"
#include "classfile/instruction.h"
#include "classfile/writer/pool_writer.h"

namespace rtjvm::classfile {
namespace {

constexpr std::uint8_t byteOf(Opcode opcode) { return static_cast<std::uint8_t>(opcode); }

/// Typed instructions come in families, in the order int, long, float, double, reference.
Opcode forValue(Opcode intForm, char type) {
    const std::size_t offset = std::string_view("IJFDL").find(type == '[' ? 'L' : type);
    return static_cast<Opcode>(byteOf(intForm) + (offset != std::string_view::npos ? offset : 0));
}

/// The families for arrays go on with byte, char and short.
Opcode forElement(Opcode intForm, char element) {
    constexpr std::size_t kByteFormOffset = 5;
    const std::size_t offset = std::string_view("BCS").find(element == 'Z' ? 'B' : element);
    return offset != std::string_view::npos
               ? static_cast<Opcode>(byteOf(intForm) + kByteFormOffset + offset)
               : forValue(intForm, element);
}

int growthOfCall(std::string_view descriptor) {
    return slotsOf(returnType(descriptor)[0]) - parameterSlots(descriptor);
}

}  // namespace

MethodWriter::MethodWriter(PoolWriter& pool, std::uint16_t flags, std::string_view name,
                           std::string_view descriptor)
    : pool_(pool),
      flags_(flags),
      nameIndex_(pool.utf8(name)),
      descriptorIndex_(pool.utf8(descriptor)),
      needed_{0, parameterSlots(descriptor) + ((flags & kAccStatic) != 0 ? 0 : 1)} {}

MethodWriter& MethodWriter::emit(Opcode opcode) {
    const StackEffect effect = stackEffect({opcode, 0, 1, 0, 0}, ConstantPool{});
    grow(effect.pushes - effect.pops);
    const Flow flow = infoOf(opcode).flow;
    fallsThrough_ = flow == Flow::kNext || flow == Flow::kBranch || flow == Flow::kCall;
    return raw({byteOf(opcode)});
}

MethodWriter& MethodWriter::raw(std::initializer_list<std::uint8_t> bytes) {
    code_.insert(code_.end(), bytes);
    return *this;
}

void MethodWriter::grow(int slots) {
    stackDepth_ += slots;
    needed_.stack = std::max(needed_.stack, stackDepth_);
    fallsThrough_ = true;
}

MethodWriter& MethodWriter::withIndex(Opcode opcode, std::uint16_t index, int stackGrowth) {
    grow(stackGrowth);
    raw({byteOf(opcode)});
    appendU2(code_, index);
    return *this;
}

MethodWriter& MethodWriter::withLocal(Opcode opcode, int slot, int slots) {
    needed_.locals = std::max(needed_.locals, slot + slots);
    if (std::in_range<std::uint8_t>(slot)) {
        return emit(opcode).raw({static_cast<std::uint8_t>(slot)});
    }
    emit(Opcode::kWide).emit(opcode);
    appendU2(code_, slot);
    return *this;
}

MethodWriter& MethodWriter::load(char type, int slot) {
    return withLocal(forValue(Opcode::kIload, type), slot, slotsOf(type));
}

MethodWriter& MethodWriter::store(char type, int slot) {
    return withLocal(forValue(Opcode::kIstore, type), slot, slotsOf(type));
}

MethodWriter& MethodWriter::ret(int slot) { return withLocal(Opcode::kRet, slot, 1); }

MethodWriter& MethodWriter::increment(int slot, int amount) {
    needed_.locals = std::max(needed_.locals, slot + 1);
    if (std::in_range<std::uint8_t>(slot) && std::in_range<std::int8_t>(amount)) {
        return emit(Opcode::kIinc)
            .raw({static_cast<std::uint8_t>(slot), static_cast<std::uint8_t>(amount)});
    }
    emit(Opcode::kWide).emit(Opcode::kIinc);
    appendU2(code_, slot);
    appendU2(code_, amount);
    return *this;
}

MethodWriter& MethodWriter::arrayLoad(char element) {
    return emit(forElement(Opcode::kIaload, element));
}

MethodWriter& MethodWriter::arrayStore(char element) {
    return emit(forElement(Opcode::kIastore, element));
}

MethodWriter& MethodWriter::discard(char type) {
    return type == 'V' ? *this : emit(slotsOf(type) == 2 ? Opcode::kPop2 : Opcode::kPop);
}

MethodWriter& MethodWriter::returnValue(char type) {
    return emit(type == 'V' ? Opcode::kReturn : forValue(Opcode::kIreturn, type));
}

MethodWriter& MethodWriter::pushInt(std::int32_t value) {
    return std::in_range<std::int16_t>(value)
               ? withIndex(Opcode::kSipush, static_cast<std::uint16_t>(value), 1)
               : pushConstant(pool_.intValue(value), 'I');
}

MethodWriter& MethodWriter::pushLong(std::int64_t value) {
    return pushConstant(pool_.longValue(value), 'J');
}

MethodWriter& MethodWriter::pushFloat(float value) {
    return pushConstant(pool_.floatValue(value), 'F');
}

MethodWriter& MethodWriter::pushDouble(double value) {
    return pushConstant(pool_.doubleValue(value), 'D');
}

MethodWriter& MethodWriter::pushString(std::string_view text) {
    return pushConstant(pool_.string(text));
}

MethodWriter& MethodWriter::pushClass(std::string_view className) {
    return pushConstant(pool_.className(className));
}

MethodWriter& MethodWriter::pushConstant(std::uint16_t index, char type) {
    return withIndex(slotsOf(type) == 2 ? Opcode::kLdc2W : Opcode::kLdcW, index, slotsOf(type));
}

MethodWriter& MethodWriter::withClass(Opcode opcode, std::string_view className) {
    return withIndex(opcode, pool_.className(className), opcode == Opcode::kNew ? 1 : 0);
}

MethodWriter& MethodWriter::newArray(std::string_view elementType) {
    return typeCode(elementType) == 'L'
               ? withClass(Opcode::kAnewarray, classNameOf(elementType))
               : emit(Opcode::kNewarray).raw({newarrayOperand(elementType[0])});
}

MethodWriter& MethodWriter::newMultiArray(std::string_view arrayClass, int dimensions) {
    return withIndex(Opcode::kMultianewarray, pool_.className(arrayClass), 1 - dimensions)
        .raw({static_cast<std::uint8_t>(dimensions)});
}

MethodWriter& MethodWriter::field(Opcode opcode, std::string_view owner, std::string_view name,
                                  std::string_view descriptor) {
    const bool loads = opcode == Opcode::kGetfield || opcode == Opcode::kGetstatic;
    const bool hasHolder = opcode == Opcode::kGetfield || opcode == Opcode::kPutfield;
    const int slots = slotsOf(descriptor[0]);
    return withIndex(opcode, pool_.member(Tag::kFieldref, owner, name, descriptor),
                     (loads ? slots : -slots) - (hasHolder ? 1 : 0));
}

MethodWriter& MethodWriter::invoke(Opcode opcode, std::string_view owner, std::string_view name,
                                   std::string_view descriptor, bool ownerIsInterface) {
    const bool isInterfaceCall = opcode == Opcode::kInvokeinterface;
    const Tag tag =
        isInterfaceCall || ownerIsInterface ? Tag::kInterfaceMethodref : Tag::kMethodref;
    withIndex(opcode, pool_.member(tag, owner, name, descriptor),
              growthOfCall(descriptor) - (opcode == Opcode::kInvokestatic ? 0 : 1));
    return isInterfaceCall ? raw({static_cast<std::uint8_t>(parameterSlots(descriptor) + 1), 0})
                           : *this;
}

MethodWriter& MethodWriter::invokeDynamic(std::uint16_t bootstrapIndex, std::string_view name,
                                          std::string_view descriptor) {
    const std::uint16_t site = pool_.dynamic(Tag::kInvokeDynamic, bootstrapIndex, name, descriptor);
    return withIndex(Opcode::kInvokedynamic, site, growthOfCall(descriptor)).raw({0, 0});
}

Label MethodWriter::newLabel() {
    labels_.emplace_back();
    return Label{static_cast<std::uint32_t>(labels_.size() - 1)};
}

MethodWriter& MethodWriter::bind(Label label) {
    Place& place = labels_[static_cast<std::size_t>(label)];
    place.pc = code_.size();
    // What no jump has reached yet is a handler, or a loop body with an emptier stack than that.
    const int depth = place.stackDepth.value_or(fallsThrough_ ? stackDepth_ : 1);
    grow(depth - stackDepth_);
    return *this;
}

void MethodWriter::addOffset(std::size_t instructionPc, std::size_t width, Label target) {
    fixups_.push_back({instructionPc, code_.size(), width, target});
    code_.resize(code_.size() + width);
    labels_[static_cast<std::size_t>(target)].stackDepth = stackDepth_;
}

MethodWriter& MethodWriter::jump(Opcode opcode, Label target) {
    const std::size_t pc = code_.size();
    emit(opcode);
    addOffset(pc, infoOf(opcode).format == Format::kFarBranch ? 4 : 2, target);
    if (infoOf(opcode).flow == Flow::kCall) {
        grow(-1);  // The subroutine takes its return address off the stack.
    }
    return *this;
}

MethodWriter& MethodWriter::switchOn(std::span<const SwitchCase> cases, Label otherwise) {
    const auto leavesGap = [](const SwitchCase& first, const SwitchCase& second) {
        return std::int64_t{first.key} + 1 != second.key;
    };
    const bool isDense =
        !cases.empty() && std::adjacent_find(cases.begin(), cases.end(), leavesGap) == cases.end();
    const std::size_t pc = code_.size();
    emit(isDense ? Opcode::kTableswitch : Opcode::kLookupswitch);
    code_.resize((code_.size() + 3) / 4 * 4);
    addOffset(pc, 4, otherwise);
    if (isDense) {
        appendU4(code_, cases.front().key);
        appendU4(code_, cases.back().key);
    } else {
        appendU4(code_, cases.size());
    }
    for (const SwitchCase& choice : cases) {
        if (!isDense) {
            appendU4(code_, choice.key);
        }
        addOffset(pc, 4, choice.target);
    }
    return *this;
}

MethodWriter& MethodWriter::addHandler(Label start, Label end, Label handler,
                                       std::string_view className) {
    handlers_.push_back(
        {start, end, handler, className.empty() ? std::uint16_t{0} : pool_.className(className)});
    needed_.stack = std::max(needed_.stack, 1);
    return *this;
}

MethodWriter& MethodWriter::setLimits(int maxStack, int maxLocals) {
    stated_ = {maxStack, maxLocals};
    return *this;
}

MethodWriter& MethodWriter::addAttribute(std::string_view name, Bytes contents) {
    attributes_.addAttribute(pool_.utf8(name), contents);
    return *this;
}

MethodWriter& MethodWriter::addCodeAttribute(std::string_view name, Bytes contents) {
    codeAttributes_.addAttribute(pool_.utf8(name), contents);
    return *this;
}

std::uint16_t MethodWriter::pcOf(Label label) const {
    const std::optional<std::size_t> pc = labels_[static_cast<std::size_t>(label)].pc;
    if (!pc || !std::in_range<std::uint16_t>(*pc)) {
        throwFormatError({"A label is unbound, or lies past 65535 bytes of code"});
    }
    return static_cast<std::uint16_t>(*pc);
}

void MethodWriter::fillInOffsets() {
    for (const Fixup& fixup : fixups_) {
        std::int64_t offset = pcOf(fixup.target) - static_cast<std::int64_t>(fixup.instructionPc);
        if (fixup.width == 2 && !std::in_range<std::int16_t>(offset)) {
            throwFormatError({"A branch cannot span more than 32767 bytes"});
        }
        for (std::size_t byte = fixup.width; byte-- > 0; offset >>= 8) {
            code_[fixup.position + byte] = static_cast<std::uint8_t>(offset);
        }
    }
}

std::vector<std::uint8_t> MethodWriter::codeAttribute() {
    fillInOffsets();
    TableWriter handlers;
    for (const Handler& row : handlers_) {
        handlers.addRow({pcOf(row.start), pcOf(row.end), pcOf(row.handler), row.catchType});
    }
    const Limits limits = stated_.value_or(needed_);
    std::vector<std::uint8_t> out;
    appendU2(out, limits.stack);
    appendU2(out, limits.locals);
    appendU4(out, code_.size());
    out.insert(out.end(), code_.begin(), code_.end());
    handlers.writeTo(out);
    codeAttributes_.writeTo(out);
    return out;
}

void MethodWriter::writeTo(TableWriter& methods) {
    TableWriter attributes = attributes_;
    if (!code_.empty()) {
        attributes.addAttribute(pool_.utf8("Code"), codeAttribute());
    }
    attributes.writeTo(methods.addRow({flags_, nameIndex_, descriptorIndex_}));
}

}  // namespace rtjvm::classfile
