#pragma once

#include <string_view>

#include "classfile/instruction.h"
#include "classfile/verifier/frame.h"

namespace rtjvm::classfile {

/// Runs instructions on types in place of values (JVMS 4.10.1.9), and throws ClassFileError at an
/// operand of the wrong type. Control flow, jsr and ret included, is its caller's business.
class Simulator {
public:
    Simulator(const ClassFile& file, const MethodInfo& method, const Code& code, TypeTable& types,
              Workspace& workspace);

    /// At first, the frame with which the method is entered.
    Frame& frame() { return frame_; }

    /// Returns whether the type of some local may have changed.
    bool execute(const Instruction& instruction);

private:
    // Values, locals and arrays: simulator.cpp.
    void executeOther(const Instruction& instruction);
    [[noreturn]] void refuseOperand(std::string_view expected, Type found) const;
    void requireValue(Type type, char code) const;
    void requireInstance(Type type, std::string_view className);
    void popValue(char code) { requireValue(frame_.pop(), code); }
    void popInstance(std::string_view className) { requireInstance(frame_.pop(), className); }
    void popAs(std::string_view descriptor);
    Type popArray(std::string_view elements, std::string_view expected);
    void applyFixedEffect(const OpcodeInfo& info);
    void rearrangeStack(const OpcodeInfo& info);
    Type readLocal(std::uint32_t slot, char code);
    bool storeLocal(const Instruction& instruction);
    void loadConstant(const Instruction& instruction);
    void accessElement(const Instruction& instruction, Opcode intForm);
    Type createdArray(const Instruction& instruction);
    void createArray(const Instruction& instruction);
    void leaveMethod(const OpcodeInfo& info);

    // Objects and their members: simulator_members.cpp.
    [[nodiscard]] std::string_view classAt(std::uint16_t index) const;
    [[nodiscard]] MemberRef memberAt(std::uint16_t index) const;
    void createObject(const Instruction& instruction);
    void accessField(const Instruction& instruction);
    [[nodiscard]] bool declaresField(const MemberRef& field) const;
    void requireReceiver(Type receiver, const MemberRef& member);
    std::string_view popArguments(std::string_view descriptor);
    void pushResult(std::string_view type);
    [[nodiscard]] MemberRef calledMethod(const Instruction& instruction) const;
    bool invoke(const Instruction& instruction);
    void invokeDynamic(const Instruction& instruction);
    void requireOwnSupertype(const MemberRef& method);
    void construct(const MemberRef& constructor);

    const ClassFile& file_;
    const ConstantPool& pool_;
    const Code& code_;
    std::string_view descriptor_;
    std::string_view ownName_;
    TypeTable& types_;
    Workspace& workspace_;
    Frame frame_;
};

}  // namespace rtjvm::classfile
