#include "vm/areas/slots.h"

#include "vm/objects.h"

namespace rtjvm {
namespace {

const Field* declaredFieldAt(const Class& klass, std::size_t offset, bool isStatic) {
    for (const Field& field : klass.fields) {
        if (field.offset == offset && field.isStatic() == isStatic) {
            return &field;
        }
    }
    return nullptr;
}

}  // namespace

const Class* ownerOfStatics(Vm& vm, Ref holder) { return classOf(vm, holder).staticsOf; }

const Field* fieldAt(Vm& vm, Ref holder, std::size_t offset) {
    if (const Class* owner = ownerOfStatics(vm, holder)) {
        return declaredFieldAt(*owner, offset, true);
    }
    for (const Class* klass = &classOf(vm, holder); klass != nullptr; klass = klass->superclass) {
        if (const Field* field = declaredFieldAt(*klass, offset, false)) {
            return field;
        }
    }
    return nullptr;
}

void forEachReferenceSlot(Vm& vm, Ref object, FunctionRef<void(std::size_t)> visit) {
    const Layout& layout = layoutOf(vm.base(), object);
    if (layout.kind == LayoutKind::ReferenceArray) {
        const auto length = static_cast<std::size_t>(arrayLength(vm, object));
        for (std::size_t index = 0; index < length; ++index) {
            visit(elementOffset(sizeof(Ref), index));
        }
    }
    for (const std::uint32_t offset : layout.referenceOffsets) {
        visit(offset);
    }
}

bool isLibraryObject(Vm& vm, Ref object) {
    const Class& klass = classOf(vm, object);
    return klass.isArrayClass() || klass.isLibrary ||
           klass.superclass->name == "java/lang/reflect/Proxy";
}

}  // namespace rtjvm
