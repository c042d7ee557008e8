#include "classfile/class_file.h"

#include <string>
#include <utility>

#include "classfile/attributes.h"
#include "classfile/format/checks.h"
#include "classfile/names.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

constexpr std::uint32_t kClassFileMagic = 0xCAFEBABE;
constexpr std::uint16_t kPreviewMinorVersion = 0xFFFF;
/// Java N writes the major version N + 44.
constexpr int kMajorVersionOfJava0 = 44;
constexpr Work kWorkPerMember = 10;

constexpr std::uint16_t kClassFlags = kAccPublic | kAccFinal | kAccSuper | kAccInterface |
                                      kAccAbstract | kAccSynthetic | kAccAnnotation | kAccEnum;
constexpr std::uint16_t kMemberFlags =
    kAccPublic | kAccPrivate | kAccProtected | kAccStatic | kAccFinal | kAccSynthetic;
constexpr std::uint16_t kFieldFlags = kMemberFlags | kAccVolatile | kAccTransient | kAccEnum;
constexpr std::uint16_t kMethodFlags = kMemberFlags | kAccSynchronized | kAccBridge | kAccVarargs |
                                       kAccNative | kAccAbstract | kAccStrict;

/// Why that version cannot run, or nothing if it can.
std::string versionProblem(int major, int minor) {
    if (major > kJava17) {
        return join({"was compiled for Java ", std::to_string(major - kMajorVersionOfJava0),
                     ", and rtjvm runs class file versions up to 61.0 (Java 17); compile it with "
                     "`javac --release 17`"});
    }
    if (major >= kJava12 && minor == kPreviewMinorVersion) {
        return "uses preview features, which rtjvm does not support; compile it with "
               "`javac --release 17` and without --enable-preview";
    }
    return major < kJava1 || (major >= kJava12 && minor != 0) ? "has an invalid version" : "";
}

}  // namespace

ClassFile::ClassFile(Bytes bytes, std::string_view label, Trust trust, WorkMeter& meter)
    : bytes_(bytes) {
    parse(label, trust, meter);
}

ClassFile::ClassFile(std::vector<std::uint8_t>&& bytes, std::string_view label, Trust trust,
                     WorkMeter& meter)
    : owned_(std::move(bytes)), bytes_(owned_) {
    parse(label, trust, meter);
}

void ClassFile::parse(std::string_view label, Trust trust, WorkMeter& meter) try {
    ByteReader reader(bytes_);
    readVersion(reader, label);
    pool_ = ConstantPool(reader, meter);
    readHierarchy(reader, meter);
    readMembers(reader, meter);
    attributes_ = attributesAt(reader);
    skipAttributes(reader, meter);
    if (!reader.atEnd()) {
        throwFormatError({"Extra bytes at the end of class file"});
    }
    if (trust == Trust::kUntrusted) {
        checkFormat(*this, meter);
    }
} catch (const ClassFileError& error) {
    if (error.kind() != ErrorKind::kFormat || label.empty()) {
        throw;
    }
    const std::string_view cause = error.what();
    throwFormatError({cause, cause.ends_with("class file") ? " " : " in class file ", label});
}

void ClassFile::readVersion(ByteReader& reader, std::string_view label) {
    if (const std::uint32_t magic = reader.u4(); magic != kClassFileMagic) {
        throwFormatError({"Incompatible magic value ", std::to_string(magic)});
    }
    const std::uint16_t minorVersion = reader.u2();
    majorVersion_ = reader.u2();
    if (const std::string problem = versionProblem(majorVersion_, minorVersion); !problem.empty()) {
        throw ClassFileError(ErrorKind::kVersion,
                             join({label.empty() ? "A class" : label, " (class file version ",
                                   std::to_string(majorVersion_), ".", std::to_string(minorVersion),
                                   ") ", problem}));
    }
}

void ClassFile::readHierarchy(ByteReader& reader, WorkMeter& meter) {
    const std::uint16_t statedFlags = reader.u2();
    name_ = pool_.className(reader.u2());
    if (majorVersion_ >= kJava9 && (statedFlags & kAccModule) != 0) {
        throw ClassFileError(
            ErrorKind::kNotAClass,
            join({name_, " is not a class because access_flag ACC_MODULE is set"}));
    }
    flags_ = statedFlags & kClassFlags;
    if (isInterface() && majorVersion_ < kJava6) {
        flags_ |= kAccAbstract;  // Old compilers left it out.
    }

    if (const std::uint16_t superClass = reader.u2(); superClass != 0 || name_ != kObjectName) {
        superName_ = pool_.className(superClass);
    }
    interfaces_.resize(reader.u2());
    for (std::string_view& interface : interfaces_) {
        meter.charge(kWorkPerMember);
        interface = pool_.className(reader.u2());
    }
}

MemberInfo ClassFile::readMember(ByteReader& reader, WorkMeter& meter) const {
    meter.charge(kWorkPerMember);
    const MemberInfo member{reader.u2(), reader.u2(), reader.u2(), attributesAt(reader)};
    skipAttributes(reader, meter);
    return member;
}

void ClassFile::readMembers(ByteReader& reader, WorkMeter& meter) {
    const std::size_t fieldCount = reader.u2();
    fields_.reserve(fieldCount);
    while (fields_.size() < fieldCount) {
        fields_.push_back({readMember(reader, meter)});
        fields_.back().flags &= kFieldFlags;
    }

    const std::size_t methodCount = reader.u2();
    methods_.reserve(methodCount);
    while (methods_.size() < methodCount) {
        MethodInfo method{readMember(reader, meter)};
        method.flags &= kMethodFlags;
        if (nameOf(method) == kInitializerName) {
            // Its other flags mean nothing, and before Java 7 even this one did not.
            method.flags = majorVersion_ < kJava7 ? kAccStatic : method.flags & kAccStatic;
        }
        methods_.push_back(method);
    }
}

Code ClassFile::codeOf(const MethodInfo& method) const {
    const std::optional<Bytes> contents = find(method.attributes, "Code");
    if (!contents) {
        return {};
    }
    ByteReader reader(*contents);
    return {.maxStack = reader.u2(),
            .maxLocals = reader.u2(),
            .bytecode = reader.take(reader.u4()),
            .exceptionTable = reader.take(std::size_t{8} * reader.u2()),
            .attributes = attributesAt(reader)};
}

std::optional<Bytes> ClassFile::find(Attributes table, std::string_view attributeName) const {
    ByteReader reader = readerAt(table);
    for (int left = reader.u2(); left > 0; --left) {
        if (const Attribute attribute = readAttribute(reader, pool_);
            attribute.name == attributeName) {
            return attribute.contents;
        }
    }
    return std::nullopt;
}

Attributes ClassFile::attributesAt(const ByteReader& reader) const {
    return Attributes{static_cast<std::uint32_t>(reader.rest().data() - bytes_.data())};
}

ByteReader ClassFile::readerAt(Attributes table) const {
    return ByteReader(bytes_.subspan(static_cast<std::size_t>(table)));
}

}  // namespace rtjvm::classfile
