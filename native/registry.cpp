#include "native/registry.h"

#include <algorithm>
#include <iterator>
#include <vector>

#include "classfile/descriptor.h"
#include "vm/class.h"

namespace rtjvm::native {
namespace {

bool hasShape(std::string_view descriptor, bool isStatic, std::string_view shape) {
    const auto take = [&](char letter) {
        const bool matches = shape.starts_with(letter);
        shape.remove_prefix(matches ? 1 : 0);
        return matches;
    };
    bool matches =
        take(classfile::typeCode(classfile::returnType(descriptor))) && (isStatic || take('L'));
    for (const std::string_view type : classfile::Parameters(descriptor)) {
        matches = matches && take(classfile::typeCode(type));
    }
    return matches && shape.empty();
}

/// Every library method is looked up on its first call, and nearly always in vain.
const std::vector<NativeClass>& nativeClassesByName() {
    static const std::vector<NativeClass> kSorted = [] {
        std::vector<NativeClass> classes;
        for (const NativeFile file : nativeFiles()) {
            std::ranges::copy(file(), std::back_inserter(classes));
        }
        std::ranges::sort(classes, {}, &NativeClass::name);
        return classes;
    }();
    return kSorted;
}

}  // namespace

const NativeMethod* findNativeByName(std::string_view className, std::string_view name,
                                     std::string_view descriptor, bool isStatic, bool isNative) {
    const std::vector<NativeClass>& classes = nativeClassesByName();
    for (auto klass = std::ranges::lower_bound(classes, className, {}, &NativeClass::name);
         klass != classes.end() && klass->name == className; ++klass) {
        for (const NativeMethod& method : klass->methods) {
            if (method.name == name &&
                (method.descriptor.empty() ? isNative : method.descriptor == descriptor) &&
                hasShape(descriptor, isStatic, method.shape)) {
                return &method;
            }
        }
    }
    return nullptr;
}

const NativeMethod* findNative(const Method& method) {
    return findNativeByName(method.owner->name, method.name, method.descriptor, method.isStatic(),
                            method.isNative());
}

}  // namespace rtjvm::native
