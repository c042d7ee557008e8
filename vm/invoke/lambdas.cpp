// A lambda or method reference becomes a hidden class with a field for each captured value.

#include <algorithm>
#include <optional>

#include "classfile/descriptor.h"
#include "vm/classes.h"
#include "vm/invoke/call_sites.h"
#include "vm/invoke/conversions.h"
#include "vm/invoke/direct_target.h"
#include "vm/loading/pool_cache.h"
#include "vm/objects.h"
#include "vm/resolution.h"

namespace rtjvm {
namespace {

using classfile::Opcode;
using classfile::Tag;

/// LambdaMetafactory's arguments.
struct LambdaRequest {
    /// From the captured values to the functional interface.
    CallType factory;
    /// The interface method's erased type, then those of its bridges.
    std::vector<CallType> methods;
    DirectTarget target;
    CallType targetType;
    /// Empty unless the target takes any types, as `handle::invoke` does: those that it is given.
    std::string_view polymorphicDescriptor;
    /// The interface method's type with the type arguments filled in.
    CallType instantiated;
    std::vector<Class*> markers;
    bool isSerializable = false;
};

class LambdaClass {
public:
    LambdaClass(Thread& thread, const DynamicSite& site, const LambdaRequest& request)
        : thread_(thread),
          site_(site),
          request_(request),
          captured_(request.factory.parameters),
          generator_(thread, site.caller, "Lambda") {}

    Method& define() {
        generator_.addInterface(*request_.factory.result);
        for (Class* marker : request_.markers) {
            generator_.addInterface(*marker);
        }
        for (std::size_t i = 0; i < captured_.size(); ++i) {
            generator_.writer().addField(classfile::kAccPrivate | classfile::kAccFinal,
                                         fieldName(i), captured_[i]->descriptor());
        }
        for (const CallType& type : request_.methods) {
            addForwarder(type);
        }
        if (request_.isSerializable) {
            addWriteReplace();
        }
        return captured_.empty() ? defineWithOneInstance() : defineWithFactory();
    }

private:
    static std::string fieldName(std::size_t i) { return "arg$" + std::to_string(i + 1); }

    void accessCaptured(MethodGenerator& out, Opcode opcode, std::size_t i) {
        thread_.charge(300);
        out.code.field(opcode, generator_.name(), fieldName(i), captured_[i]->descriptor());
    }

    void pushCaptured(MethodGenerator& out, std::size_t i, Class& as) {
        out.code.load('L', 0);
        accessCaptured(out, Opcode::kGetfield, i);
        emitConversion(out, *captured_[i], as);
    }

    void addForwarder(const CallType& type) {
        MethodGenerator out =
            generator_.addMethod(classfile::kAccPublic, site_.name, type.descriptor());
        request_.target.emitStart(out);
        auto wanted = request_.targetType.parameters.begin();
        for (std::size_t i = 0; i < captured_.size(); ++i) {
            pushCaptured(out, i, **wanted++);
        }
        int slot = 1;
        for (std::size_t i = 0; i < type.parameters.size(); ++i) {
            Class& given = *type.parameters[i];
            Class& instantiated = *request_.instantiated.parameters[i];
            out.code.load(given.type, slot);
            emitConversion(out, given, instantiated);
            emitConversion(out, instantiated, **wanted++);
            slot += classfile::slotsOf(given.type);
        }
        if (request_.polymorphicDescriptor.empty()) {
            request_.target.emitFinish(out);
        } else {
            const Member& member = *request_.target.member;
            out.code.invoke(Opcode::kInvokevirtual, member.owner->name, member.name,
                            request_.polymorphicDescriptor);
        }
        emitConversion(out, *request_.targetType.result, *type.result);
        out.code.returnValue(type.result->type);
    }

    void addWriteReplace() {
        constexpr std::string_view kSerialized = "java/lang/invoke/SerializedLambda";
        const CoreClasses& core = thread_.vm().core();
        if (!request_.factory.result->isSubtypeOf(*core.serializable)) {
            generator_.addInterface(*core.serializable);
        }
        MethodGenerator out = generator_.addMethod(classfile::kAccPrivate | classfile::kAccFinal,
                                                   "writeReplace", "()Ljava/lang/Object;");
        const Member& member = *request_.target.member;
        out.code.withClass(Opcode::kNew, kSerialized).emit(Opcode::kDup);
        out.pushClass(site_.caller);
        out.code.pushString(request_.factory.result->name)
            .pushString(site_.name)
            .pushString(request_.methods.front().descriptor())
            .pushInt(static_cast<std::int32_t>(request_.target.kind))
            .pushString(member.owner->name)
            .pushString(member.name)
            .pushString(member.descriptor)
            .pushString(request_.instantiated.descriptor())
            .pushInt(static_cast<std::int32_t>(captured_.size()))
            .newArray("Ljava/lang/Object;");
        for (std::size_t i = 0; i < captured_.size(); ++i) {
            out.code.emit(Opcode::kDup).pushInt(static_cast<std::int32_t>(i));
            pushCaptured(out, i, *core.object);
            out.code.arrayStore('L');
        }
        out.code
            .invoke(Opcode::kInvokespecial, kSerialized, "<init>",
                    "(Ljava/lang/Class;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;I"
                    "Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;"
                    "[Ljava/lang/Object;)V")
            .returnValue('L');
    }

    /// Generated code is trusted, so it can do without a constructor.
    Method& defineWithFactory() {
        MethodGenerator out = generator_.addEntry(site_.descriptor);
        out.code.withClass(Opcode::kNew, generator_.name());
        int slot = 0;
        for (std::size_t i = 0; i < captured_.size(); ++i) {
            out.code.emit(Opcode::kDup).load(captured_[i]->type, slot);
            accessCaptured(out, Opcode::kPutfield, i);
            slot += classfile::slotsOf(captured_[i]->type);
        }
        out.code.returnValue('L');
        return generator_.defineEntry();
    }

    Method& defineWithOneInstance() {
        const std::uint16_t constant = generator_.writer().pool().string("#instance");
        generator_.addEntry(site_.descriptor).code.pushConstant(constant).returnValue('L');
        Class& klass = generator_.define();
        const AllocateImmortal immortal(thread_);
        PoolCache(klass, constant).setReference(newObject(thread_, klass));
        return ClassGenerator::entryOf(klass);
    }

    Thread& thread_;
    const DynamicSite& site_;
    const LambdaRequest& request_;
    const std::vector<Class*>& captured_;
    ClassGenerator generator_;
};

CallType lambdaTypeAt(Thread& thread, const DynamicSite& site, std::size_t position) {
    return resolveCallType(thread, site.caller, site.pool.methodType(site.arguments[position]));
}

/// The three arguments that both metafactories start with.
std::optional<LambdaRequest> readLambdaRequest(Thread& thread, const DynamicSite& site) {
    if (!site.has(0, Tag::kMethodType) || !site.has(1, Tag::kMethodHandle) ||
        !site.has(2, Tag::kMethodType)) {
        return std::nullopt;
    }
    LambdaRequest request;
    request.factory = resolveCallType(thread, site.caller, site.descriptor);
    request.methods = {lambdaTypeAt(thread, site, 0)};
    request.target = DirectTarget::resolve(thread, site.caller, site.arguments[1]);
    request.targetType = request.target.type(thread);
    if (request.target.kind == classfile::ReferenceKind::kInvokeVirtual &&
        isSignaturePolymorphic(static_cast<const Method&>(*request.target.member))) {
        request.polymorphicDescriptor =
            site.pool.member(site.pool.methodHandle(site.arguments[1]).memberIndex).descriptor;
        request.targetType = resolveCallType(thread, site.caller, request.polymorphicDescriptor);
        std::vector<Class*>& parameters = request.targetType.parameters;
        parameters.insert(parameters.begin(), request.target.receiver);
    }
    request.instantiated = lambdaTypeAt(thread, site, 2);
    return request;
}

/// The flags of altMetafactory and the lists that they announce. False if they are malformed.
bool readLambdaFlags(Thread& thread, const DynamicSite& site, LambdaRequest& request) {
    constexpr std::int32_t kSerializable = 1;
    constexpr std::int32_t kHasMarkers = 2;
    constexpr std::int32_t kHasBridges = 4;
    std::size_t next = 3;
    const auto takeInt = [&] {
        return site.has(next, Tag::kInteger) ? site.pool.intValue(site.arguments[next++]) : -1;
    };
    const std::int32_t flags = takeInt();
    request.isSerializable = (flags & kSerializable) != 0;
    std::int32_t markers = (flags & kHasMarkers) != 0 ? takeInt() : 0;
    for (; markers > 0 && site.has(next, Tag::kClass); --markers) {
        request.markers.push_back(&resolveClass(thread, site.caller, site.arguments[next++]));
    }
    std::int32_t bridges = (flags & kHasBridges) != 0 ? takeInt() : 0;
    for (; bridges > 0 && site.has(next, Tag::kMethodType); --bridges) {
        CallType bridge = lambdaTypeAt(thread, site, next++);
        if (std::ranges::find(request.methods, bridge) == request.methods.end()) {
            request.methods.push_back(std::move(bridge));
        }
    }
    return flags >= 0 && markers == 0 && bridges == 0 && next == site.arguments.size();
}

bool isSoundLambda(Thread& thread, const LambdaRequest& request) {
    const auto fits = [&](const CallType& method) {
        CallType call{method.result, request.factory.parameters};
        call.parameters.insert(call.parameters.end(), request.instantiated.parameters.begin(),
                               request.instantiated.parameters.end());
        return canAdapt(thread, method, request.instantiated) &&
               canAdapt(thread, call, request.targetType) &&
               (request.targetType.result->type != 'V' || method.result->type == 'V');
    };
    const std::vector<Class*>& captured = request.factory.parameters;
    const std::vector<Class*>& wanted = request.targetType.parameters;
    const auto needsNoConversion = [](const Class* given, const Class* parameter) {
        return given->isSubtypeOf(*parameter);
    };
    return !request.target.isField() && captured.size() <= wanted.size() &&
           std::equal(captured.begin(), captured.end(), wanted.begin(), needsNoConversion) &&
           request.factory.result->isInterface() &&
           std::ranges::all_of(request.markers, &Class::isInterface) &&
           std::ranges::all_of(request.methods, fits);
}

}  // namespace

Method* linkLambda(Thread& thread, const DynamicSite& site) {
    const std::optional<LambdaRequest> request = readLambdaRequest(thread, site);
    return request && site.arguments.size() == 3 && isSoundLambda(thread, *request)
               ? &LambdaClass(thread, site, *request).define()
               : nullptr;
}

Method* linkFlaggedLambda(Thread& thread, const DynamicSite& site) {
    std::optional<LambdaRequest> request = readLambdaRequest(thread, site);
    return request && readLambdaFlags(thread, site, *request) && isSoundLambda(thread, *request)
               ? &LambdaClass(thread, site, *request).define()
               : nullptr;
}

}  // namespace rtjvm
