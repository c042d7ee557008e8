// The constants that annotations refer to.

#include "classfile/class_file.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

using classfile::ConstantPool;
using classfile::Tag;

/// The parser does not check annotations, so an index in one may be anything.
template <Tag kTag, auto kRead>
auto annotationConstant(Thread& thread, Ref /*self*/, Ref mirror, std::int32_t index) {
    const ConstantPool& pool = classOfMirror(thread, mirror).file->pool();
    if (index <= 0 || index >= pool.size()) {
        throwJava(thread, "java/lang/IllegalArgumentException",
                  "Constant pool index out of bounds");
    }
    if (pool.tag(static_cast<std::uint16_t>(index)) != kTag) {
        throwJava(thread, "java/lang/IllegalArgumentException",
                  "Wrong type at constant pool index");
    }
    return (pool.*kRead)(static_cast<std::uint16_t>(index));
}

Ref annotationText(Thread& thread, Ref self, Ref mirror, std::int32_t index) {
    return newString(
        thread, annotationConstant<Tag::kUtf8, &ConstantPool::utf8>(thread, self, mirror, index));
}

}  // namespace

NativeClasses constantPoolNatives() {
    static constexpr NativeMethod kPool[] = {
        bind<annotationConstant<Tag::kInteger, &ConstantPool::intValue>>("getIntAt0"),
        bind<annotationConstant<Tag::kLong, &ConstantPool::longValue>>("getLongAt0"),
        bind<annotationConstant<Tag::kFloat, &ConstantPool::floatValue>>("getFloatAt0"),
        bind<annotationConstant<Tag::kDouble, &ConstantPool::doubleValue>>("getDoubleAt0"),
        bind<annotationText>("getUTF8At0"),
    };
    static constexpr NativeClass kClasses[] = {{"jdk/internal/reflect/ConstantPool", kPool}};
    return kClasses;
}

}  // namespace rtjvm::native
