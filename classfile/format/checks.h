#pragma once

// Format checking (JVMS 4.8): all that can be known of a class file without reading its bytecode
// or other classes. Each function throws ClassFileError at the first fault.

#include <cstdint>
#include <vector>

#include "classfile/class_file.h"

namespace rtjvm::classfile {

/// Checks Utf8 entries against the grammars of names.h. Any number of entries may share one text,
/// so it remembers what has passed.
class SpellingChecker {
public:
    enum Grammar : std::uint8_t {
        kClassOrArray = 1,
        kFieldName = 2,
        kMethodName = 4,
        kFieldDescriptor = 8,
        kMethodDescriptor = 16,
    };

    SpellingChecker(const ConstantPool& pool, WorkMeter& meter)
        : pool_(pool), meter_(meter), passed_(pool.size()) {}

    void check(std::uint16_t index, Grammar grammar);
    void checkField(std::uint16_t nameIndex, std::uint16_t descriptorIndex);
    void checkMethod(std::uint16_t nameIndex, std::uint16_t descriptorIndex);

private:
    const ConstantPool& pool_;
    WorkMeter& meter_;
    std::vector<std::uint8_t> passed_;
};

/// All of the checks below.
void checkFormat(const ClassFile& file, WorkMeter& meter);

void checkConstants(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter);
void checkClassFlags(const ClassFile& file);
void checkFieldFlags(const ClassFile& file, const FieldInfo& field);
void checkMethodFlags(const ClassFile& file, const MethodInfo& method);
/// Those of the class, of its members and of their code.
void checkAttributes(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter);

}  // namespace rtjvm::classfile
