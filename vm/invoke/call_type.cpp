#include "vm/invoke/call_type.h"

#include "classfile/descriptor.h"
#include "vm/access.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/named_fields.h"
#include "vm/objects.h"

namespace rtjvm {

std::string CallType::descriptor() const {
    std::string text = "(";
    for (const Class* parameter : parameters) {
        text += parameter->descriptor();
    }
    return text + ")" + result->descriptor();
}

CallType loadCallType(Thread& thread, Loader& loader, std::string_view descriptor) {
    CallType type;
    for (const std::string_view parameter : classfile::Parameters(descriptor)) {
        thread.charge(30);
        type.parameters.push_back(&classOfDescriptor(thread, loader, parameter));
    }
    type.result = &classOfDescriptor(thread, loader, classfile::returnType(descriptor));
    return type;
}

CallType resolveCallType(Thread& thread, Class& from, std::string_view descriptor) {
    CallType type = loadCallType(thread, *from.loader, descriptor);
    for (const Class* parameter : type.parameters) {
        checkClassAccess(thread, from, *parameter);
    }
    checkClassAccess(thread, from, *type.result);
    return type;
}

Ref methodTypeOf(Thread& thread, const CallType& type) {
    const Root parameters(thread, newArray(thread, arrayClassOf(thread, *thread.vm().core().klass),
                                           static_cast<std::int32_t>(type.parameters.size())));
    for (std::size_t i = 0; i < type.parameters.size(); ++i) {
        storeElement(thread, parameters, i, mirrorOf(thread, *type.parameters[i]));
    }
    return callStatic<Ref>(thread, "java/lang/invoke/MethodType", "methodType",
                           "(Ljava/lang/Class;[Ljava/lang/Class;)Ljava/lang/invoke/MethodType;",
                           mirrorOf(thread, *type.result), parameters.get());
}

CallType callTypeOf(Thread& thread, Ref methodType) {
    const Ref parameters = loadNamedField<Ref>(thread, methodType, "ptypes");
    CallType type{&classOfMirror(thread, loadNamedField<Ref>(thread, methodType, "rtype")), {}};
    for (std::int32_t i = 0; i < arrayLength(thread, parameters); ++i) {
        type.parameters.push_back(&classOfMirror(thread, loadElement<Ref>(thread, parameters, i)));
    }
    return type;
}

}  // namespace rtjvm
