// Where fields lie. References come first, in the order of declaration, as the collector expects
// of java.lang.ref.Reference; then the other fields from the widest down.

#include <algorithm>
#include <vector>

#include "classfile/opcodes.h"
#include "vm/loading/linking.h"
#include "vm/loading/registry.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

/// Hands out aligned offsets, and fills the last gap that alignment has left.
class FieldPacker {
public:
    explicit FieldPacker(std::uint32_t start) : end_(start) {}

    std::uint32_t place(std::uint32_t bytes) {
        if (gapBytes_ >= bytes) {
            gapBytes_ -= bytes;
            return gapEnd_ -= bytes;
        }
        const std::uint32_t offset = (end_ + bytes - 1) & ~(bytes - 1);
        if (offset != end_) {
            gapBytes_ = offset - end_;
            gapEnd_ = offset;
        }
        end_ = offset + bytes;
        return offset;
    }

    [[nodiscard]] std::uint32_t end() const { return end_; }

private:
    std::uint32_t end_;
    std::uint32_t gapEnd_ = 0;
    std::uint32_t gapBytes_ = 0;
};

/// Adds the static or the other fields to the layout of `target`, which starts as its superclass's.
void addToLayout(Thread& thread, Class& target, std::span<Field> fields, bool statics) {
    FieldPacker packer(target.fieldsEnd);
    std::vector<std::uint32_t> references;
    // Width 0 stands for references.
    for (const int width : {0, 8, 4, 2, 1}) {
        for (Field& field : fields) {
            thread.charge(1);
            if (field.isStatic() == statics &&
                width == (field.isReference() ? 0 : bytesOfType(field.type))) {
                field.offset = packer.place(bytesOfType(field.type));
                if (field.isReference()) {
                    references.push_back(field.offset);
                }
            }
        }
    }
    if (!references.empty()) {
        const auto inherited = target.referenceOffsets;
        references.insert(references.begin(), inherited.begin(), inherited.end());
        target.referenceOffsets = copyToMetadata<std::uint32_t>(thread.vm().memory(), references);
    }
    target.fieldsEnd = packer.end();
    target.instanceBytes = static_cast<std::uint32_t>(roundToGranule(packer.end()));
}

LayoutKind layoutKindOf(const Class& klass) {
    if (klass.name == "java/lang/ref/SoftReference") {
        return LayoutKind::SoftReference;
    }
    if (klass.name == "java/lang/ref/WeakReference") {
        return LayoutKind::WeakReference;
    }
    return klass.name == "java/lang/ref/PhantomReference" ? LayoutKind::PhantomReference
                                                          : klass.kind;
}

/// An empty finalize() switches finalisation off again for a subclass.
bool needsFinalization(const Class& klass) {
    const Method* finalize = klass.declaredMethod("finalize", "()V");
    if (finalize == nullptr || finalize->isStatic()) {
        return klass.finalizable;
    }
    const classfile::Bytes code = klass.file->codeOf(*finalize->info).bytecode;
    return code.empty() || classfile::Opcode{code[0]} != classfile::Opcode::kReturn;
}

void allocateStatics(Thread& thread, Class& klass) {
    Class& layout = thread.vm().classes().newSubclassOfObject(klass.name, *klass.loader);
    layout.staticsOf = &klass;
    layout.holdsStatics = true;
    layout.fieldsEnd = kFirstFieldOffset;
    addToLayout(thread, layout, klass.fields, true);
    const AllocateImmortal immortal(thread);
    klass.statics = newObject(thread, layout);
}

}  // namespace

void linkFields(Thread& thread, Class& klass) {
    klass.fieldsEnd = kFirstFieldOffset;
    if (klass.superclass != nullptr) {
        static_cast<Layout&>(klass) = *klass.superclass;
        klass.fieldsEnd = klass.superclass->fieldsEnd;
    }
    klass.kind = layoutKindOf(klass);
    klass.finalizable = needsFinalization(klass);
    addToLayout(thread, klass, klass.fields, false);
    if (std::any_of(klass.fields.begin(), klass.fields.end(),
                    [](const Field& field) { return field.isStatic(); })) {
        allocateStatics(thread, klass);
    }
}

}  // namespace rtjvm
