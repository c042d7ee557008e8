#include "vm/invoke/call_sites.h"

#include <utility>

#include "classfile/attributes.h"
#include "vm/invoke/handle_calls.h"
#include "vm/loading/pool_cache.h"
#include "vm/resolution.h"

namespace rtjvm {
namespace {

struct KnownBootstrap {
    std::string_view className;
    std::string_view name;
    Method* (*link)(Thread&, const DynamicSite&);
};

constexpr KnownBootstrap kKnownBootstraps[] = {
    {"java/lang/invoke/LambdaMetafactory", "metafactory", linkLambda},
    {"java/lang/invoke/LambdaMetafactory", "altMetafactory", linkFlaggedLambda},
    {"java/lang/invoke/StringConcatFactory", "makeConcatWithConstants", linkConcatenation},
    {"java/lang/invoke/StringConcatFactory", "makeConcat", linkConcatenation},
    {"java/lang/runtime/ObjectMethods", "bootstrap", linkRecordMethod},
};

Method& linkDynamicSite(Thread& thread, const DynamicSite& site) {
    const classfile::MemberRef bootstrap =
        site.pool.member(site.pool.methodHandle(site.bootstrap).memberIndex);
    for (const KnownBootstrap& known : kKnownBootstraps) {
        if (known.className == bootstrap.className && known.name == bootstrap.name) {
            if (Method* linked = known.link(thread, site)) {
                return *linked;
            }
        }
    }
    return linkByBootstrap(thread, site);
}

}  // namespace

DynamicSite::DynamicSite(Class& from, std::uint16_t index) : caller(from), pool(from.file->pool()) {
    const classfile::DynamicRef entry = pool.dynamic(index);
    classfile::BootstrapMethod method =
        classfile::bootstrapMethod(*from.file, entry.bootstrapIndex);
    name = entry.name;
    descriptor = entry.descriptor;
    bootstrap = method.methodHandle;
    arguments = std::move(method.arguments);
}

Method& linkCallSite(Thread& thread, Class& from, std::uint16_t index, Ref receiver) {
    const classfile::ConstantPool& pool = from.file->pool();
    if (pool.tag(index) == classfile::Tag::kInvokeDynamic) {
        return PoolCache(from, index).attempt(thread, [&]() -> Method& {
            return linkDynamicSite(thread, DynamicSite(from, index));
        });
    }
    const Class& declaring = *resolveMethod(thread, from, index).owner;
    return declaring.name == "java/lang/invoke/VarHandle"
               ? linkVarHandleCall(thread, from, pool.member(index), receiver)
               : linkMethodHandleCall(thread, from, pool.member(index), receiver);
}

}  // namespace rtjvm
