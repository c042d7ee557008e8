#pragma once

// Builds small classes and puts them through the parser and the verifier.

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "classfile/class_writer.h"
#include "classfile/verifier.h"

namespace rtjvm::classfile {

/// The class under test is app/Test, which extends lib/Base, whose members named "guarded" are
/// protected. app/Child extends app/Test, Cat and Dog extend Animal, and Pet is an interface.
class ToyHierarchy : public TypeOracle {
public:
    bool isAssignable(std::string_view from, std::string_view to) override {
        ++questions;
        return to == "Pet" || (to == "Animal" && (from == "Cat" || from == "Dog")) ||
               (to == "app/Test" && from == "app/Child") ||
               (to == "lib/Base" && from.starts_with("app/")) ||
               (to == "java/lang/Throwable" && from.ends_with("Exception"));
    }

    bool isProtectedInOtherPackage(const MemberRef& member) override {
        return (member.className == "lib/Base" &&
                (member.name == "guarded" || member.descriptor == "(Z)V")) ||
               (member.className == "java/lang/Object" && member.name == "clone");
    }

    int questions = 0;
};

inline ClassFile parse(std::vector<std::uint8_t> bytes) {
    WorkMeter meter;
    return {std::move(bytes), "Test", Trust::kUntrusted, meter};
}

using Assemble = std::function<void(MethodWriter&)>;

/// A class with the field `own` and one method. The descriptor may follow a name, which makes it an
/// instance method. The version allows subroutines.
inline ClassFile classWith(std::string_view signature, const Assemble& assemble,
                           std::uint16_t version = kJava6) {
    const std::string_view name = signature.substr(0, signature.find('('));
    ClassWriter writer("app/Test", "lib/Base", kAccPublic, version);
    writer.addField(0, "own", "I");
    assemble(writer.addMethod(name.empty() ? kAccStatic : 0, name.empty() ? "run" : name,
                              signature.substr(name.size())));
    return parse(writer.finish());
}

inline FlowGraph verifySoleMethod(const ClassFile& file) {
    ToyHierarchy oracle;
    WorkMeter meter;
    return verify(file, file.methods()[0], oracle, meter);
}

/// The Java class and the message of the error that the action throws; empty if it throws none.
inline std::string errorOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const ClassFileError& error) {
        return join({error.javaClass(), ": ", error.what()});
    }
}

inline void expectMention(const std::string& text, std::string_view part) {
    EXPECT_NE(text.find(part), std::string::npos) << '"' << text << "\" lacks \"" << part << '"';
}

inline void expectVerified(std::string_view signature, const Assemble& assemble) {
    EXPECT_EQ(errorOf([&] { verifySoleMethod(classWith(signature, assemble)); }), "");
}

inline void expectRefused(std::string_view cause, std::string_view signature,
                          const Assemble& assemble, std::uint16_t version = kJava6) {
    const std::string error =
        errorOf([&] { verifySoleMethod(classWith(signature, assemble, version)); });
    expectMention(error, "java/lang/VerifyError");
    expectMention(error, cause);
}

}  // namespace rtjvm::classfile
