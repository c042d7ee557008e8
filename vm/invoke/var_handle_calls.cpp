// Threads switch only at calls and backward branches. So a load, a comparison and a store with
// neither between them are one atomic step, and all the memory orders come to the same code.

#include <algorithm>
#include <optional>

#include "classfile/descriptor.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/invoke/handle_calls.h"
#include "vm/named_fields.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

using classfile::Opcode;

enum class Access : std::uint8_t { kGet, kSet, kCompareAndSet, kCompareAndExchange, kSwap, kAdd };

/// Nothing for what is left to the JDK's methods: bitwise updates, and updates of floating-point
/// values, which compare their bits.
std::optional<Access> inlinedAccess(std::string_view mode, char type) {
    if (mode.starts_with("set")) {
        return Access::kSet;
    }
    if (mode.starts_with("getAndSet")) {
        return Access::kSwap;
    }
    if (mode.starts_with("getAnd")) {
        return mode.starts_with("getAndAdd") && (type == 'I' || type == 'J')
                   ? std::optional(Access::kAdd)
                   : std::nullopt;
    }
    if (mode.starts_with("get")) {
        return Access::kGet;
    }
    if (type == 'F' || type == 'D') {
        return std::nullopt;
    }
    return mode.starts_with("compareAndExchange") ? Access::kCompareAndExchange
                                                  : Access::kCompareAndSet;
}

/// An instance field, or the elements of an array.
struct Variable {
    std::vector<Class*> coordinates;
    Class* type = nullptr;
    /// Null for an array.
    Field* field = nullptr;

    [[nodiscard]] CallType accessType(Vm& vm, Access access) const {
        CallType call{type, coordinates};
        const bool compares =
            access == Access::kCompareAndSet || access == Access::kCompareAndExchange;
        if (access != Access::kGet) {
            call.parameters.insert(call.parameters.end(), compares ? 2 : 1, type);
        }
        if (access == Access::kSet || access == Access::kCompareAndSet) {
            call.result = &primitiveClass(vm, access == Access::kSet ? 'V' : 'Z');
        }
        return call;
    }
};

Field* instanceFieldAt(const Class& holder, std::int64_t offset) {
    for (const Class* klass = &holder; klass != nullptr; klass = klass->superclass) {
        for (Field& field : klass->fields) {
            if (!field.isStatic() && field.offset == offset) {
                return &field;
            }
        }
    }
    return nullptr;
}

std::optional<Variable> variableOf(Thread& thread, Ref handle) {
    const Class& klass = classOf(thread, handle);
    const auto namedClass = [&](std::string_view field) {
        return &classOfMirror(thread, loadNamedField<Ref>(thread, handle, field));
    };
    const char letter = findAccessMethod(klass, "get")->returnType;
    Class* primitive = letter == 'L' ? nullptr : &primitiveClass(thread.vm(), letter);
    if (klass.name.ends_with("$Array")) {
        Class* array =
            primitive != nullptr ? &arrayClassOf(thread, *primitive) : namedClass("arrayType");
        return Variable{{array, &primitiveClass(thread.vm(), 'I')}, array->component};
    }
    if (klass.name.find("$FieldInstance") != std::string_view::npos) {
        Class* holder = namedClass("receiverType");
        return Variable{
            {holder},
            primitive != nullptr ? primitive : namedClass("fieldType"),
            instanceFieldAt(*holder, loadNamedField<std::int64_t>(thread, handle, "fieldOffset"))};
    }
    return std::nullopt;
}

/// Writes one access, whose arguments are on the stack, and leaves its result there.
class AccessWriter {
public:
    AccessWriter(MethodGenerator& out, const Variable& variable, int firstFreeSlot)
        : out_(out),
          variable_(variable),
          type_(variable.type->type),
          holder_(firstFreeSlot),
          index_(holder_ + 1),
          expected_(index_ + 1),
          value_(expected_ + 2),
          found_(value_ + 2) {}

    void write(Access access) {
        switch (access) {
            case Access::kGet: return load();
            case Access::kSet: return store();
            case Access::kSwap:
            case Access::kAdd: return update(access == Access::kAdd);
            default: return compareAndUpdate(access == Access::kCompareAndSet);
        }
    }

private:
    void load() {
        if (variable_.field != nullptr) {
            out_.access(Opcode::kGetfield, *variable_.field);
        } else {
            out_.code.arrayLoad(type_);
        }
    }

    void store() {
        if (variable_.field != nullptr) {
            out_.access(Opcode::kPutfield, *variable_.field);
        } else {
            out_.code.arrayStore(type_);
        }
    }

    void pushCoordinates() {
        out_.code.load('L', holder_);
        if (variable_.field == nullptr) {
            out_.code.load('I', index_);
        }
    }

    /// Takes the coordinates from the stack.
    void loadIntoFound() {
        if (variable_.field == nullptr) {
            out_.code.store('I', index_);
        }
        out_.code.store('L', holder_);
        pushCoordinates();
        load();
        out_.code.store(type_, found_);
    }

    void update(bool adds) {
        out_.code.store(type_, value_);
        loadIntoFound();
        pushCoordinates();
        out_.code.load(type_, value_);
        if (adds) {
            out_.code.load(type_, found_).emit(type_ == 'J' ? Opcode::kLadd : Opcode::kIadd);
        }
        store();
        out_.code.load(type_, found_);
    }

    void compareAndUpdate(bool reportsSuccess) {
        classfile::MethodWriter& code = out_.code;
        const classfile::Label differs = code.newLabel();
        code.store(type_, value_).store(type_, expected_);
        loadIntoFound();
        code.load(type_, found_).load(type_, expected_);
        if (type_ == 'J') {
            code.emit(Opcode::kLcmp).jump(Opcode::kIfne, differs);
        } else {
            code.jump(type_ == 'L' ? Opcode::kIfAcmpne : Opcode::kIfIcmpne, differs);
        }
        pushCoordinates();
        code.load(type_, value_);
        store();
        if (reportsSuccess) {
            const classfile::Label done = code.newLabel();
            code.emit(Opcode::kIconst1).jump(Opcode::kGoto, done);
            code.bind(differs).emit(Opcode::kIconst0).bind(done);
        } else {
            code.bind(differs).load(type_, found_);
        }
    }

    MethodGenerator& out_;
    const Variable& variable_;
    char type_;
    // Local variables.
    int holder_;
    int index_;
    int expected_;
    int value_;
    int found_;
};

bool isExactHandle(Thread& thread, Ref handle) {
    return loadNamedField<bool>(thread, handle, "exact");
}

/// The test of a case for this very handle, which must be immortal.
classfile::Label jumpUnlessSame(MethodGenerator& out, Ref handle) {
    const classfile::Label otherwise = out.code.newLabel();
    out.code.load('L', 0);
    out.pushObject(handle);
    out.code.jump(Opcode::kIfAcmpne, otherwise);
    return otherwise;
}

/// For this very handle. False if the access cannot be written in line.
bool addInlineCase(Thread& thread, HandleSite& site, const classfile::MemberRef& call, Ref handle) {
    const std::optional<Variable> variable = variableOf(thread, handle);
    const std::optional<Access> access =
        variable ? inlinedAccess(call.name, variable->type->type) : std::nullopt;
    if (!variable || !access) {
        return false;
    }
    const CallType type = variable->accessType(thread.vm(), *access);
    if (!(isExactHandle(thread, handle) ? site.type == type : canAdapt(thread, site.type, type))) {
        return false;
    }
    MethodGenerator out = site.startCase();
    const classfile::Label otherwise = jumpUnlessSame(out, handle);
    site.pushArgumentsAs(out, type.parameters);
    AccessWriter(out, *variable, 1 + classfile::parameterSlots(call.descriptor)).write(*access);
    site.returnFrom(out, *type.result);
    site.passOn(out, otherwise);
    return true;
}

/// One of the JDK's static methods, which takes the handle and then the erased arguments.
struct AccessMethod {
    AccessMethod(Thread& thread, Method& found)
        : method(found), type(loadCallType(thread, *found.owner->loader, found.descriptor)) {
        type.parameters.erase(type.parameters.begin());
    }

    void callAndReturn(MethodGenerator& out, const HandleSite& site) const {
        out.code.load('L', 0);
        site.pushArgumentsAs(out, type.parameters);
        out.invoke(Opcode::kInvokestatic, method);
        site.returnFrom(out, *type.result);
    }

    Method& method;
    CallType type;
};

/// For this very handle, if the site has exactly its type.
void addExactCase(Thread& thread, HandleSite& site, const AccessMethod& access, Ref handle) {
    const Ref type = methodTypeOf(thread, site.type);
    if (callStatic<bool>(thread, "java/lang/invoke/Calls", "hasAccessType",
                         "(Ljava/lang/invoke/VarHandle;Ljava/lang/String;"
                         "Ljava/lang/invoke/MethodType;)Z",
                         handle, internString(thread, access.method.name), type)) {
        MethodGenerator out = site.startCase();
        const classfile::Label otherwise = jumpUnlessSame(out, handle);
        access.callAndReturn(out, site);
        site.passOn(out, otherwise);
    }
}

/// For every inexact handle of that class. The JDK's method casts its references itself, but
/// whether a primitive may stand for one of them depends on the handle.
void addClassCase(Thread& thread, HandleSite& site, const AccessMethod& access,
                  Class& handleClass) {
    const CallType& type = access.type;
    const auto needsNoBox = [](const Class* given, const Class* erased) {
        return erased->isPrimitive() || !given->isPrimitive() || given->type == 'V';
    };
    if (!canAdapt(thread, site.type, type) || !needsNoBox(site.type.result, type.result) ||
        !std::ranges::equal(site.type.parameters, type.parameters, needsNoBox)) {
        return;
    }
    MethodGenerator out = site.startCase();
    const classfile::Label otherwise = out.code.newLabel();
    out.code.load('L', 0);
    out.withClass(Opcode::kInstanceof, handleClass);
    out.code.jump(Opcode::kIfeq, otherwise)
        .load('L', 0)
        .field(Opcode::kGetfield, "java/lang/invoke/VarHandle", "exact", "Z")
        .jump(Opcode::kIfne, otherwise);
    access.callAndReturn(out, site);
    site.passOn(out, otherwise);
}

}  // namespace

Method* findAccessMethod(const Class& handleClass, std::string_view mode) {
    for (const Class* klass = &handleClass; klass != nullptr; klass = klass->superclass) {
        for (Method& method : klass->methods) {
            if (method.isStatic() && method.name == mode) {
                return &method;
            }
        }
    }
    return nullptr;
}

Method& linkVarHandleCall(Thread& thread, Class& from, const classfile::MemberRef& call,
                          Ref handle) {
    HandleSite site(thread, from, call);
    Class& handleClass = classOf(thread, handle);
    if (Method* method = findAccessMethod(handleClass, call.name)) {
        const AccessMethod access(thread, *method);
        // As one that a static initialiser made is.
        const bool isImmortal = !isScoped(handle) && !isInHeap(thread.vm(), handle);
        if (isImmortal && !addInlineCase(thread, site, call, handle) &&
            isExactHandle(thread, handle)) {
            addExactCase(thread, site, access, handle);
        }
        addClassCase(thread, site, access, handleClass);
    }
    MethodGenerator out = site.startCase();
    out.code.load('L', 0).pushString(call.name);
    // A constant, so that a site which never comes here never needs a MethodType.
    out.code.pushConstant(out.owner.writer().pool().methodType(call.descriptor));
    return site.finishBoxed(out, "callNamedAccess",
                            "(Ljava/lang/invoke/VarHandle;Ljava/lang/String;"
                            "Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/Object;");
}

}  // namespace rtjvm
