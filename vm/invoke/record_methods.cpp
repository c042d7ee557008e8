// The toString, hashCode and equals of a record.

#include "classfile/attributes.h"
#include "support/text.h"
#include "vm/invoke/call_sites.h"
#include "vm/invoke/concatenation.h"
#include "vm/invoke/direct_target.h"
#include "vm/resolution.h"
#include "vm/typed_values.h"

namespace rtjvm {
namespace {

using classfile::Opcode;

struct RecordShape {
    Class& record;
    std::vector<std::string_view> names;
    std::vector<Field*> fields;
};

std::string_view simpleNameOfRecord(const classfile::ClassFile& file) {
    for (const classfile::InnerClass& inner : classfile::innerClasses(file)) {
        if (file.pool().className(inner.innerClass) == file.name()) {
            return inner.simpleName.value_or("");
        }
    }
    return file.name().substr(file.name().rfind('/') + 1);
}

void pushComponent(MethodGenerator& out, int slot, Field& field) {
    out.code.load('L', slot);
    out.access(Opcode::kGetfield, field);
}

void emitRecordToString(MethodGenerator& out, const RecordShape& shape) {
    Concatenation text(out);
    text.addText(concat({simpleNameOfRecord(*shape.record.file), "["}));
    for (std::size_t i = 0; i < shape.fields.size(); ++i) {
        text.addText(concat({i > 0 ? ", " : "", shape.names[i], "="}));
        pushComponent(out, 0, *shape.fields[i]);
        text.addValue(shape.fields[i]->descriptor);
    }
    text.addText("]");
    text.finish();
    out.code.returnValue('L');
}

void emitRecordHashCode(MethodGenerator& out, const RecordShape& shape) {
    out.code.pushInt(0);
    for (Field* field : shape.fields) {
        out.code.pushInt(31).emit(Opcode::kImul);
        pushComponent(out, 0, *field);
        if (field->isReference()) {
            out.callLibrary("java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
        } else if (std::string_view("ZJFD").find(field->type) != std::string_view::npos) {
            out.callLibrary(boxNameOf(field->type), "hashCode",
                            concat({"(", field->descriptor, ")I"}));
        }
        out.code.emit(Opcode::kIadd);
    }
    out.code.returnValue('I');
}

void emitJumpIfUnequal(MethodGenerator& out, char type, classfile::Label unequal) {
    if (type == 'L') {
        out.callLibrary("java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        out.code.jump(Opcode::kIfeq, unequal);
    } else if (type == 'F' || type == 'D') {
        out.callLibrary(boxNameOf(type), "compare", type == 'F' ? "(FF)I" : "(DD)I");
        out.code.jump(Opcode::kIfne, unequal);
    } else if (type == 'J') {
        out.code.emit(Opcode::kLcmp).jump(Opcode::kIfne, unequal);
    } else {
        out.code.jump(Opcode::kIfIcmpne, unequal);
    }
}

void emitRecordEquals(MethodGenerator& out, const RecordShape& shape) {
    const classfile::Label equal = out.code.newLabel();
    const classfile::Label unequal = out.code.newLabel();
    out.code.load('L', 0).load('L', 1).jump(Opcode::kIfAcmpeq, equal).load('L', 1);
    out.withClass(Opcode::kInstanceof, shape.record);
    out.code.jump(Opcode::kIfeq, unequal);
    // OpenJDK 17 starts from the last component too, which their equals methods can observe.
    for (auto field = shape.fields.rbegin(); field != shape.fields.rend(); ++field) {
        pushComponent(out, 0, **field);
        pushComponent(out, 1, **field);
        emitJumpIfUnequal(out, (*field)->type, unequal);
    }
    out.code.bind(equal).pushInt(1).returnValue('Z');
    out.code.bind(unequal).pushInt(0).returnValue('Z');
}

struct RecordMethod {
    std::string_view name;
    /// What follows the record in the descriptor.
    std::string_view rest;
    void (*emit)(MethodGenerator&, const RecordShape&);
};

constexpr RecordMethod kRecordMethods[] = {
    {"toString", ")Ljava/lang/String;", emitRecordToString},
    {"hashCode", ")I", emitRecordHashCode},
    {"equals", "Ljava/lang/Object;)Z", emitRecordEquals},
};

}  // namespace

Method* linkRecordMethod(Thread& thread, const DynamicSite& site) {
    // In the site's descriptor, a hidden class's name means some other class.
    if (site.caller.isHidden || !site.has(0, classfile::Tag::kClass) ||
        !site.has(1, classfile::Tag::kString) ||
        &resolveClass(thread, site.caller, site.arguments[0]) != &site.caller) {
        return nullptr;
    }
    RecordShape shape{site.caller, split(site.pool.string(site.arguments[1]), ';'), {}};
    for (std::size_t i = 2; site.has(i, classfile::Tag::kMethodHandle); ++i) {
        const DirectTarget getter = DirectTarget::resolve(thread, site.caller, site.arguments[i]);
        if (getter.kind == classfile::ReferenceKind::kGetField && getter.hasReceiver() &&
            getter.receiver == &site.caller) {
            shape.fields.push_back(static_cast<Field*>(getter.member));
        }
    }
    if (shape.fields.size() + 2 != site.arguments.size() ||
        shape.fields.size() > shape.names.size()) {
        return nullptr;
    }
    for (const RecordMethod& method : kRecordMethods) {
        if (site.name == method.name &&
            site.descriptor == concat({"(L", site.caller.file->name(), ";", method.rest})) {
            ClassGenerator generator(thread, site.caller, "Record");
            MethodGenerator out = generator.addEntry(site.descriptor);
            method.emit(out, shape);
            return &generator.defineEntry();
        }
    }
    return nullptr;
}

}  // namespace rtjvm
