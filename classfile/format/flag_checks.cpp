// Which flags go together (JVMS 4.1, 4.5 and 4.6). Compilers before Java 5 broke some of today's
// rules, so those are not applied to their class files.

#include <bit>
#include <string>

#include "classfile/format/checks.h"
#include "classfile/names.h"

namespace rtjvm::classfile {
namespace {

constexpr bool hasAll(unsigned flags, unsigned wanted) { return (flags & wanted) == wanted; }
constexpr bool hasNone(unsigned flags, unsigned unwanted) { return (flags & unwanted) == 0; }

constexpr bool hasOneVisibility(unsigned flags) {
    return std::popcount(flags & (kAccPublic | kAccPrivate | kAccProtected)) <= 1;
}

unsigned sinceJava5(const ClassFile& file, unsigned flags) {
    return file.majorVersion() >= kJava5 ? flags : 0;
}

bool areLegalForAbstractMethod(const ClassFile& file, unsigned flags) {
    const unsigned strict = file.majorVersion() < kJava17 ? kAccStrict : 0;
    return hasNone(flags, kAccPrivate | kAccStatic | kAccFinal | kAccNative |
                              sinceJava5(file, kAccSynchronized | strict));
}

bool areLegalForInterfaceMethod(const ClassFile& file, unsigned flags) {
    if (file.majorVersion() < kJava8) {
        return hasAll(flags, kAccPublic | kAccAbstract);
    }
    return !hasNone(flags, kAccPublic | kAccPrivate) &&
           hasNone(flags, kAccFinal | kAccSynchronized | kAccNative);
}

bool areLegalForConstructor(const ClassFile& file, unsigned flags) {
    return !file.isInterface() &&
           hasNone(flags, kAccStatic | kAccFinal | kAccSynchronized | kAccNative | kAccAbstract |
                              sinceJava5(file, kAccBridge));
}

bool areLegalForMethod(const ClassFile& file, std::string_view name, unsigned flags) {
    if (name == kInitializerName) {
        return hasAll(flags, kAccStatic);
    }
    return hasOneVisibility(flags) &&
           (name != kConstructorName || areLegalForConstructor(file, flags)) &&
           (hasNone(flags, kAccAbstract) || areLegalForAbstractMethod(file, flags)) &&
           (!file.isInterface() || areLegalForInterfaceMethod(file, flags));
}

[[noreturn]] void refuseFlags(std::string_view kind, std::string_view name, unsigned flags) {
    std::string digits;
    for (int shift = 12; shift >= 0; shift -= 4) {
        digits += "0123456789ABCDEF"[flags >> shift & 0xF];
    }
    throwFormatError({kind, " ", name, " has illegal modifiers 0x", digits});
}

}  // namespace

void checkClassFlags(const ClassFile& file) {
    const unsigned flags = file.flags();
    const bool suitItsKind =
        file.isInterface()
            ? hasAll(flags, kAccAbstract) && hasNone(flags, sinceJava5(file, kAccSuper | kAccEnum))
            : hasNone(flags, sinceJava5(file, kAccAnnotation));
    if (!suitItsKind || hasAll(flags, kAccAbstract | kAccFinal)) {
        refuseFlags("Class", file.name(), flags);
    }
}

void checkFieldFlags(const ClassFile& file, const FieldInfo& field) {
    const unsigned flags = field.flags;
    const bool suitAnInterface = hasAll(flags, kAccPublic | kAccStatic | kAccFinal) &&
                                 hasNone(flags, kAccTransient | sinceJava5(file, kAccEnum));
    if (!hasOneVisibility(flags) || hasAll(flags, kAccFinal | kAccVolatile) ||
        (file.isInterface() && !suitAnInterface)) {
        refuseFlags("Field", file.nameOf(field), flags);
    }
}

void checkMethodFlags(const ClassFile& file, const MethodInfo& method) {
    if (!areLegalForMethod(file, file.nameOf(method), method.flags)) {
        refuseFlags("Method", file.nameOf(method), method.flags);
    }
}

}  // namespace rtjvm::classfile
