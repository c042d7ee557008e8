// Makes a class's Field and Method records.

#include <bit>

#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "vm/loading/linking.h"
#include "vm/loading/metadata.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

constexpr Work kWorkPerMember = 30;

void readTypes(Field& field) { field.type = classfile::typeCode(field.descriptor); }

void readTypes(Method& method) {
    int slots = method.isStatic() ? 0 : 1;
    classfile::Parameters parameters(method.descriptor);
    for (; parameters != classfile::Parameters::end(); ++parameters) {
        slots += classfile::slotsOf((*parameters)[0]);
    }
    method.argumentSlots = static_cast<std::uint16_t>(slots);
    method.returnType = classfile::typeCode(parameters.rest().substr(1));
}

template <class Kind, class Info>
void makeMembers(Thread& thread, Class& klass, std::span<const Info> infos,
                 std::span<Kind>& members, std::span<std::uint16_t>& index) {
    if (infos.empty()) {
        return;
    }
    Memory& memory = thread.vm().memory();
    members = {static_cast<Kind*>(memory.allocateMetadata(infos.size() * sizeof(Kind))),
               infos.size()};
    index = newMetadataArray<std::uint16_t>(memory, std::bit_ceil(2 * infos.size()));
    for (std::size_t i = 0; i < infos.size(); ++i) {
        Kind& member = *new (&members[i]) Kind;
        member.flags = infos[i].flags;
        member.owner = &klass;
        member.info = &infos[i];
        member.name = klass.file->nameOf(infos[i]);
        member.descriptor = klass.file->descriptorOf(infos[i]);
        member.hash = signatureHash(member.name, member.descriptor);
        readTypes(member);

        std::uint32_t probe = member.hash;
        while (index[probe & (index.size() - 1)] != 0) {
            ++probe;
        }
        index[probe & (index.size() - 1)] = static_cast<std::uint16_t>(i + 1);
        thread.charge(kWorkPerMember + workForBytes(member.name.size() + member.descriptor.size()));
    }
}

}  // namespace

void linkMembers(Thread& thread, Class& klass) {
    makeMembers(thread, klass, klass.file->fields(), klass.fields, klass.fieldIndex);
    makeMembers(thread, klass, klass.file->methods(), klass.methods, klass.methodIndex);
}

}  // namespace rtjvm
