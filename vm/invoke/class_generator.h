#pragma once

// The VM links call sites by writing small hidden classes, which the interpreter then inlines like
// any other code. Their constant pools are *bound*: an entry is resolved from the start to the very
// class, member or object that the generator was given, so no loader or access rule has a say.

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classfile/class_writer.h"
#include "vm/class.h"
#include "vm/invoke/call_type.h"

namespace rtjvm {

class MethodGenerator;

class ClassGenerator {
public:
    /// The class is a nestmate of `host`, and is named like Host$$Purpose$7.
    ClassGenerator(Thread& thread, Class& host, std::string_view purpose);

    [[nodiscard]] Thread& thread() const { return thread_; }
    /// What the class's own code calls it.
    [[nodiscard]] const std::string& name() const { return name_; }
    classfile::ClassWriter& writer() { return writer_; }

    /// Ignores one that it has already.
    void addInterface(Class& interface);
    MethodGenerator addMethod(std::uint16_t flags, std::string_view name,
                              std::string_view descriptor);
    /// The static method that stands in for a call site's instruction.
    MethodGenerator addEntry(std::string_view descriptor);

    /// Defines and initialises the class.
    Class& define();
    /// The same, but gives the method of addEntry.
    Method& defineEntry() { return entryOf(define()); }
    static Method& entryOf(const Class& klass);

    /// Each gives what the class's code must call the thing.
    std::string bind(Class& klass);
    std::string bind(Member& member, classfile::Tag tag);
    /// The object must never be collected.
    std::uint16_t bind(Ref object);

private:
    Thread& thread_;
    Class& host_;
    std::string name_;
    classfile::ClassWriter writer_;
    std::vector<Class*> interfaces_;
    std::vector<std::pair<std::uint16_t, Class*>> classes_;
    std::vector<std::pair<std::uint16_t, Member*>> members_;
    std::vector<std::pair<std::uint16_t, Ref>> objects_;
};

/// Writes the instructions that name a class, a member or an object; `code` writes the rest.
class MethodGenerator {
public:
    MethodGenerator(ClassGenerator& generator, classfile::MethodWriter& writer)
        : owner(generator), code(writer) {}

    /// new, anewarray, checkcast or instanceof.
    void withClass(classfile::Opcode opcode, Class& klass);
    void access(classfile::Opcode opcode, Field& field);
    void invoke(classfile::Opcode opcode, Method& method);
    /// Calls a static method of the library.
    void callLibrary(std::string_view className, std::string_view name,
                     std::string_view descriptor);

    /// The object must never be collected.
    void pushObject(Ref object);
    void pushClass(Class& klass);
    /// Pushes the method's own arguments, which `descriptor` describes.
    void pushArguments(std::string_view descriptor);

    ClassGenerator& owner;
    classfile::MethodWriter& code;
};

}  // namespace rtjvm
