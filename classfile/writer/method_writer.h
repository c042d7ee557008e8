#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "classfile/opcodes.h"
#include "classfile/writer/table_writer.h"

namespace rtjvm::classfile {

class PoolWriter;

/// A place in a method's code.
enum class Label : std::uint32_t {};

struct SwitchCase {
    std::int32_t key;
    Label target;
};

/// Assembles one method, and works out its max_stack and max_locals. A `char` type is the first
/// letter of a descriptor.
class MethodWriter {
public:
    MethodWriter(PoolWriter& pool, std::uint16_t flags, std::string_view name,
                 std::string_view descriptor);

    /// An instruction that has no operand bytes.
    MethodWriter& emit(Opcode opcode);
    /// Any bytes. Their effect on the stack and the locals is not counted.
    MethodWriter& raw(std::initializer_list<std::uint8_t> bytes);

    MethodWriter& load(char type, int slot);
    MethodWriter& store(char type, int slot);
    MethodWriter& increment(int slot, int amount);
    MethodWriter& arrayLoad(char element);
    MethodWriter& arrayStore(char element);
    /// Does nothing for V.
    MethodWriter& discard(char type);
    MethodWriter& returnValue(char type);

    MethodWriter& pushInt(std::int32_t value);
    MethodWriter& pushLong(std::int64_t value);
    MethodWriter& pushFloat(float value);
    MethodWriter& pushDouble(double value);
    MethodWriter& pushString(std::string_view text);
    MethodWriter& pushClass(std::string_view className);
    /// ldc_w or ldc2_w of any entry.
    MethodWriter& pushConstant(std::uint16_t index, char type = 'L');

    /// new, anewarray, checkcast or instanceof.
    MethodWriter& withClass(Opcode opcode, std::string_view className);
    /// newarray or anewarray, for an element given as a field descriptor.
    MethodWriter& newArray(std::string_view elementType);
    MethodWriter& newMultiArray(std::string_view arrayClass, int dimensions);
    MethodWriter& field(Opcode opcode, std::string_view owner, std::string_view name,
                        std::string_view descriptor);
    /// `ownerIsInterface` matters to invokestatic and invokespecial.
    MethodWriter& invoke(Opcode opcode, std::string_view owner, std::string_view name,
                         std::string_view descriptor, bool ownerIsInterface = false);
    MethodWriter& invokeDynamic(std::uint16_t bootstrapIndex, std::string_view name,
                                std::string_view descriptor);

    Label newLabel();
    MethodWriter& bind(Label label);
    /// Any branch, goto or jsr.
    MethodWriter& jump(Opcode opcode, Label target);
    MethodWriter& ret(int slot);
    /// A tableswitch if the keys are consecutive, otherwise a lookupswitch in the order given.
    MethodWriter& switchOn(std::span<const SwitchCase> cases, Label otherwise);
    /// An empty class name catches everything.
    MethodWriter& addHandler(Label start, Label end, Label handler,
                             std::string_view className = {});

    /// In place of the limits that are worked out.
    MethodWriter& setLimits(int maxStack, int maxLocals);
    MethodWriter& addAttribute(std::string_view name, Bytes contents);
    MethodWriter& addCodeAttribute(std::string_view name, Bytes contents);

    void writeTo(TableWriter& methods);

private:
    struct Place {
        std::optional<std::size_t> pc;
        std::optional<int> stackDepth;
    };
    /// An offset that is filled in once its label is bound.
    struct Fixup {
        std::size_t instructionPc;
        std::size_t position;
        std::size_t width;
        Label target;
    };
    struct Handler {
        Label start;
        Label end;
        Label handler;
        std::uint16_t catchType;
    };
    struct Limits {
        int stack;
        int locals;
    };

    MethodWriter& withIndex(Opcode opcode, std::uint16_t index, int stackGrowth);
    MethodWriter& withLocal(Opcode opcode, int slot, int slots);
    void grow(int slots);
    void addOffset(std::size_t instructionPc, std::size_t width, Label target);
    [[nodiscard]] std::uint16_t pcOf(Label label) const;
    void fillInOffsets();
    std::vector<std::uint8_t> codeAttribute();

    PoolWriter& pool_;
    std::uint16_t flags_;
    std::uint16_t nameIndex_;
    std::uint16_t descriptorIndex_;
    std::vector<std::uint8_t> code_;
    std::vector<Place> labels_;
    std::vector<Fixup> fixups_;
    std::vector<Handler> handlers_;
    TableWriter attributes_;
    TableWriter codeAttributes_;
    int stackDepth_ = 0;
    bool fallsThrough_ = true;
    Limits needed_;
    std::optional<Limits> stated_;
};

}  // namespace rtjvm::classfile
