#include "classfile/attributes.h"

#include "support/work.h"

namespace rtjvm::classfile {
namespace {

/// Attributes that are newer than the class file mean nothing in it, and have not been checked.
std::optional<Bytes> findSince(std::uint16_t version, const ClassFile& file, Attributes table,
                               std::string_view name) {
    return file.majorVersion() >= version ? file.find(table, name) : std::nullopt;
}

std::uint16_t soleIndex(std::optional<Bytes> contents) {
    return contents ? ByteReader(*contents).u2() : 0;
}

std::string_view soleText(const ClassFile& file, std::optional<Bytes> contents) {
    return contents ? file.pool().utf8(soleIndex(contents)) : std::string_view{};
}

/// A count, and that many rows.
template <class ReadRow>
auto readRows(ByteReader& reader, ReadRow readRow) {
    std::vector<decltype(readRow())> rows(reader.u2());
    for (auto& row : rows) {
        row = readRow();
    }
    return rows;
}

std::vector<std::uint16_t> indexList(std::optional<Bytes> contents) {
    if (!contents) {
        return {};
    }
    ByteReader reader(*contents);
    return readRows(reader, [&] { return reader.u2(); });
}

/// Debugging tables may be split over several attributes of the same name.
template <class VisitRow>
void forEachDebugRow(const ClassFile& file, const Code& code, std::string_view name,
                     VisitRow visitRow) {
    if (code.bytecode.empty()) {
        return;
    }
    ByteReader table = file.readerAt(code.attributes);
    for (int left = table.u2(); left > 0; --left) {
        const Attribute attribute = readAttribute(table, file.pool());
        if (attribute.name != name) {
            continue;
        }
        ByteReader rows(attribute.contents);
        for (int rowsLeft = rows.u2(); rowsLeft > 0; --rowsLeft) {
            visitRow(rows);
        }
    }
}

}  // namespace

Attribute readAttribute(ByteReader& reader, const ConstantPool& pool) {
    return {pool.utf8(reader.u2()), reader.take(reader.u4())};
}

void skipAttributes(ByteReader& reader, WorkMeter& meter) {
    for (int left = reader.u2(); left > 0; --left) {
        meter.charge(2);
        reader.u2();
        reader.take(reader.u4());
    }
}

std::string_view sourceFile(const ClassFile& file) {
    return soleText(file, file.find(file.attributes(), "SourceFile"));
}

std::string_view signature(const ClassFile& file, Attributes attributes) {
    return soleText(file, findSince(kJava5, file, attributes, "Signature"));
}

BootstrapMethod bootstrapMethod(const ClassFile& file, std::uint16_t bootstrapIndex) {
    ByteReader reader(file.find(file.attributes(), "BootstrapMethods").value_or(Bytes{}));
    reader.u2();
    for (int skipped = 0; skipped < bootstrapIndex; ++skipped) {
        reader.u2();
        reader.take(std::size_t{2} * reader.u2());
    }
    return {reader.u2(), indexList(reader.rest())};
}

std::vector<InnerClass> innerClasses(const ClassFile& file) {
    const std::optional<Bytes> contents = file.find(file.attributes(), "InnerClasses");
    if (!contents) {
        return {};
    }
    ByteReader reader(*contents);
    const auto readName = [&]() -> std::optional<std::string_view> {
        const std::uint16_t index = reader.u2();
        return index != 0 ? std::optional(file.pool().utf8(index)) : std::nullopt;
    };
    return readRows(reader,
                    [&] { return InnerClass{reader.u2(), reader.u2(), readName(), reader.u2()}; });
}

std::optional<EnclosingMethod> enclosingMethod(const ClassFile& file) {
    const auto contents = findSince(kJava5, file, file.attributes(), "EnclosingMethod");
    if (!contents) {
        return std::nullopt;
    }
    ByteReader reader(*contents);
    const std::uint16_t enclosingClass = reader.u2();
    const std::uint16_t method = reader.u2();
    return EnclosingMethod{enclosingClass,
                           method != 0 ? file.pool().nameAndType(method) : NameAndType{}};
}

std::uint16_t nestHost(const ClassFile& file) {
    return soleIndex(findSince(kJava11, file, file.attributes(), "NestHost"));
}

std::vector<std::uint16_t> nestMembers(const ClassFile& file) {
    return indexList(findSince(kJava11, file, file.attributes(), "NestMembers"));
}

std::optional<std::vector<std::uint16_t>> permittedSubclasses(const ClassFile& file) {
    const auto contents = findSince(kJava17, file, file.attributes(), "PermittedSubclasses");
    return contents ? std::optional(indexList(contents)) : std::nullopt;
}

std::optional<std::vector<RecordComponent>> recordComponents(const ClassFile& file) {
    const auto contents = findSince(kJava16, file, file.attributes(), "Record");
    if (!contents) {
        return std::nullopt;
    }
    ByteReader reader(*contents);
    WorkMeter unmetered;
    return readRows(reader, [&] {
        const RecordComponent component{file.pool().utf8(reader.u2()),
                                        file.pool().utf8(reader.u2()), file.attributesAt(reader)};
        skipAttributes(reader, unmetered);
        return component;
    });
}

std::uint16_t constantValue(const ClassFile& file, const FieldInfo& field) {
    const bool isStatic = (field.flags & kAccStatic) != 0;
    return isStatic ? soleIndex(file.find(field.attributes, "ConstantValue")) : 0;
}

std::vector<std::uint16_t> declaredExceptions(const ClassFile& file, const MethodInfo& method) {
    return indexList(file.find(method.attributes, "Exceptions"));
}

std::optional<std::vector<MethodParameter>> methodParameters(const ClassFile& file,
                                                             const MethodInfo& method) {
    const std::optional<Bytes> contents = file.find(method.attributes, "MethodParameters");
    if (!contents) {
        return std::nullopt;
    }
    ByteReader reader(*contents);
    std::vector<MethodParameter> parameters(reader.u1());
    for (MethodParameter& parameter : parameters) {
        parameter = {reader.u2(), reader.u2()};
    }
    return parameters;
}

int lineNumberAt(const ClassFile& file, const MethodInfo& method, std::uint32_t pc) {
    int line = -1;
    std::uint32_t nearestPc = 0;
    forEachDebugRow(file, file.codeOf(method), "LineNumberTable", [&](ByteReader& row) {
        const std::uint32_t startPc = row.u2();
        const int rowLine = row.u2();
        // Of rows with the same pc, HotSpot takes the first at that very pc and the last after it.
        const bool isSettled = line != -1 && nearestPc == pc;
        if (!isSettled && startPc >= nearestPc && startPc <= pc) {
            nearestPc = startPc;
            line = rowLine;
        }
    });
    return line;
}

std::string_view localVariableName(const ClassFile& file, const Code& code, std::uint32_t slot,
                                   std::uint32_t pc) {
    std::string_view name;
    forEachDebugRow(file, code, "LocalVariableTable", [&](ByteReader& row) {
        const std::uint32_t startPc = row.u2();
        const std::uint32_t endPc = startPc + row.u2();
        const std::uint16_t nameIndex = row.u2();
        row.u2();
        if (row.u2() == slot && pc >= startPc && pc < endPc) {
            name = file.pool().utf8(nameIndex);
        }
    });
    return name;
}

}  // namespace rtjvm::classfile
