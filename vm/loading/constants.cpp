// The values that ldc loads.

#include "classfile/class_file.h"
#include "classfile/descriptor.h"
#include "vm/classes.h"
#include "vm/invoke/call_sites.h"
#include "vm/loading/pool_cache.h"
#include "vm/resolution.h"
#include "vm/strings.h"
#include "vm/typed_values.h"

namespace rtjvm {
namespace {

using classfile::Tag;

Ref makeConstantObject(Thread& thread, Class& from, std::uint16_t index) {
    const classfile::ConstantPool& pool = from.file->pool();
    switch (pool.tag(index)) {
        case Tag::kString: return internString(thread, pool.string(index));
        default: return makeLinkedConstant(thread, from, index);
    }
}

Ref resolveConstantObject(Thread& thread, Class& from, std::uint16_t index) {
    PoolCache cache(from, index);
    if (const std::optional<Ref> known = cache.reference()) {
        return *known;
    }
    return cache.attempt(
        thread, [&] { return cache.setReference(makeConstantObject(thread, from, index)); });
}

}  // namespace

Value resolveConstant(Thread& thread, Class& from, std::uint16_t index) {
    const classfile::ConstantPool& pool = from.file->pool();
    switch (pool.tag(index)) {
        case Tag::kInteger: return Value::of(pool.intValue(index));
        case Tag::kFloat: return Value::of(pool.floatValue(index));
        case Tag::kLong: return Value::of(pool.longValue(index));
        case Tag::kDouble: return Value::of(pool.doubleValue(index));
        case Tag::kClass: return Value::of(mirrorOf(thread, resolveClass(thread, from, index)));
        case Tag::kDynamic:
            return unbox(thread, classfile::typeCode(pool.dynamic(index).descriptor),
                         resolveConstantObject(thread, from, index));
        default: return Value::of(resolveConstantObject(thread, from, index));
    }
}

}  // namespace rtjvm
