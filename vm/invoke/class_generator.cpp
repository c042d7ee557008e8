#include "vm/invoke/class_generator.h"

#include <algorithm>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/loading/definition.h"
#include "vm/loading/pool_cache.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

constexpr std::string_view kEntryName = "linked";
constexpr Work kWorkPerBinding = 300;

struct GeneratedClassCount {
    std::uint32_t value = 0;
};

}  // namespace

ClassGenerator::ClassGenerator(Thread& thread, Class& host, std::string_view purpose)
    : thread_(thread),
      host_(host),
      name_(concat({host.file->name(), "$$", purpose, "$",
                    std::to_string(++thread.vm().state<GeneratedClassCount>().value)})),
      writer_(name_, "java/lang/Object",
              classfile::kAccFinal | classfile::kAccSuper | classfile::kAccSynthetic) {}

void ClassGenerator::addInterface(Class& interface) {
    if (std::ranges::find(interfaces_, &interface) == interfaces_.end()) {
        interfaces_.push_back(&interface);
    }
}

MethodGenerator ClassGenerator::addMethod(std::uint16_t flags, std::string_view name,
                                          std::string_view descriptor) {
    thread_.charge(kWorkPerBinding);
    return {*this, writer_.addMethod(flags, name, descriptor)};
}

MethodGenerator ClassGenerator::addEntry(std::string_view descriptor) {
    return addMethod(classfile::kAccPrivate | classfile::kAccStatic, kEntryName, descriptor);
}

Class& ClassGenerator::define() {
    Class& klass = defineGeneratedClass(thread_, host_, writer_.finish(), interfaces_);
    for (const auto& [index, bound] : classes_) {
        PoolCache(klass, index).setPointer(*bound);
    }
    for (const auto& [index, bound] : members_) {
        PoolCache(klass, index).setPointer(*bound);
    }
    for (const auto& [index, bound] : objects_) {
        PoolCache(klass, index).setReference(bound);
    }
    return initialize(thread_, klass);
}

Method& ClassGenerator::entryOf(const Class& klass) {
    return *std::ranges::find_if(klass.methods, [](const Method& method) {
        return method.isStatic() && method.name == kEntryName;
    });
}

std::string ClassGenerator::bind(Class& klass) {
    thread_.charge(kWorkPerBinding);
    // Two loaders may each have a class of this name.
    std::string unique = klass.isLibrary ? std::string(klass.name)
                                         : concat({klass.name, "#", std::to_string(klass.serial)});
    classes_.emplace_back(writer_.pool().className(unique), &klass);
    return unique;
}

std::string ClassGenerator::bind(Member& member, classfile::Tag tag) {
    std::string owner = bind(*member.owner);
    members_.emplace_back(writer_.pool().member(tag, owner, member.name, member.descriptor),
                          &member);
    return owner;
}

std::uint16_t ClassGenerator::bind(Ref object) {
    const std::uint16_t index = writer_.pool().string(concat({"#", std::to_string(raw(object))}));
    objects_.emplace_back(index, object);
    return index;
}

void MethodGenerator::withClass(classfile::Opcode opcode, Class& klass) {
    code.withClass(opcode, owner.bind(klass));
}

void MethodGenerator::access(classfile::Opcode opcode, Field& field) {
    code.field(opcode, owner.bind(field, classfile::Tag::kFieldref), field.name, field.descriptor);
}

void MethodGenerator::invoke(classfile::Opcode opcode, Method& method) {
    const classfile::Tag tag = opcode == classfile::Opcode::kInvokeinterface
                                   ? classfile::Tag::kInterfaceMethodref
                                   : classfile::Tag::kMethodref;
    code.invoke(opcode, owner.bind(method, tag), method.name, method.descriptor);
}

void MethodGenerator::callLibrary(std::string_view className, std::string_view name,
                                  std::string_view descriptor) {
    owner.thread().charge(kWorkPerBinding);
    code.invoke(classfile::Opcode::kInvokestatic, className, name, descriptor);
}

void MethodGenerator::pushObject(Ref object) { code.pushConstant(owner.bind(object)); }

void MethodGenerator::pushClass(Class& klass) { pushObject(mirrorOf(owner.thread(), klass)); }

void MethodGenerator::pushArguments(std::string_view descriptor) {
    int slot = 0;
    for (const std::string_view type : classfile::Parameters(descriptor)) {
        code.load(type[0], slot);
        slot += classfile::slotsOf(type[0]);
    }
}

}  // namespace rtjvm
