// Attributes (JVMS 4.7). What passes here, attributes.h can read without a fault.

#include <array>
#include <string>

#include "classfile/attributes.h"
#include "classfile/descriptor.h"
#include "classfile/format/checks.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

constexpr std::size_t kMaxCodeLength = 65535;
constexpr Work kWorkPerAttribute = 20;
constexpr Work kWorkPerAttributeItem = 3;

enum AttributeSite : std::uint8_t {
    kInClass = 1,
    kInField = 2,
    kInStaticField = 4,
    kInMethod = 8,
    kInCode = 16,
    kInComponent = 32,
    kInDeclaration = kInClass | kInField | kInStaticField | kInMethod | kInComponent,
};

/// The layout has a letter for each item of the attribute. Items are 16 bits wide, apart from A and
/// the count of `+`.
///
///     U  a Utf8 entry          C  a Class entry          H  a MethodHandle entry
///     u  the same, or 0        c  the same, or 0         n  a NameAndType entry, or 0
///     F  a field's name        D  a field descriptor     K  a loadable constant
///     P  a pc in the code      2  any number             A  a record component's attributes
///     *  a count, and that many times the rest           +  the same with an 8-bit count
///     .  anything, to the end                            !  the contents of Code
struct AttributeRule {
    char name[30];
    std::uint8_t sites;
    std::uint16_t sinceVersion;
    char layout[8];
    bool mayRepeat = false;
};

constexpr auto kAttributeRules = std::to_array<AttributeRule>({
    {"Code", kInMethod, kJava1, "!"},
    {"LineNumberTable", kInCode, kJava1, "*P2", true},
    {"LocalVariableTable", kInCode, kJava1, "*P2FD2", true},
    {"LocalVariableTypeTable", kInCode, kJava5, "*P2FU2", true},
    {"StackMapTable", kInCode, kJava6, "."},
    {"Exceptions", kInMethod, kJava1, "*C", true},
    {"MethodParameters", kInMethod, kJava1, "+22"},
    {"ConstantValue", kInStaticField, kJava1, "K"},
    {"Signature", kInDeclaration, kJava5, "U"},
    {"Synthetic", kInDeclaration, kJava1, "", true},
    {"Deprecated", kInDeclaration, kJava1, "", true},
    {"RuntimeVisibleAnnotations", kInDeclaration, kJava5, "."},
    {"SourceFile", kInClass, kJava1, "U"},
    {"InnerClasses", kInClass, kJava1, "*Ccu2"},
    {"EnclosingMethod", kInClass, kJava5, "Cn"},
    {"BootstrapMethods", kInClass, kJava7, "*H*K"},
    {"NestHost", kInClass, kJava11, "C"},
    {"NestMembers", kInClass, kJava11, "*C"},
    {"Record", kInClass, kJava16, "*FDA"},
    {"PermittedSubclasses", kInClass, kJava17, "*C"},
});

class AttributeChecker {
public:
    AttributeChecker(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter)
        : file_(file), pool_(file.pool()), spelling_(spelling), meter_(meter) {}

    void checkClass() {
        checkTableAt(file_.attributes(), kInClass);
        if (nestHost(file_) != 0 && file_.find(file_.attributes(), "NestMembers")) {
            throwFormatError({"Conflicting NestHost and NestMembers attributes"});
        }
        if ((file_.flags() & kAccFinal) != 0 && permittedSubclasses(file_)) {
            throwFormatError({"A final class cannot have permitted subclasses"});
        }
    }

    void checkField(const FieldInfo& field) {
        checkTableAt(field.attributes, (field.flags & kAccStatic) != 0 ? kInStaticField : kInField);
        const std::uint16_t value = constantValue(file_, field);
        if (value != 0 && !isConstantOfType(value, file_.descriptorOf(field))) {
            throwFormatError({"Field ", file_.nameOf(field), " has a constant of another type"});
        }
    }

    void checkMethod(const MethodInfo& method) {
        method_ = &method;
        code_ = {};
        checkTableAt(method.attributes, kInMethod);
        const bool needsCode = (method.flags & (kAccAbstract | kAccNative)) == 0;
        if (needsCode == code_.bytecode.empty()) {
            refuseMethod(needsCode ? "has no Code attribute"
                                   : "is abstract or native, but has a Code attribute");
        }
    }

private:
    [[noreturn]] void refuseMethod(std::string_view fault) const {
        throwFormatError(
            {"Method ", file_.nameOf(*method_), file_.descriptorOf(*method_), " ", fault});
    }

    [[nodiscard]] bool isConstantOfType(std::uint16_t index, std::string_view type) const {
        switch (pool_.tag(index)) {
            case Tag::kInteger: return std::string_view("ZBCSI").find(type) != std::string::npos;
            case Tag::kFloat:
            case Tag::kLong:
            case Tag::kDouble:
            case Tag::kString: return pool_.loadedType(index) == type;
            default: return false;
        }
    }

    void checkTableAt(Attributes table, AttributeSite site) {
        ByteReader reader = file_.readerAt(table);
        checkTable(reader, site);
    }

    void checkTable(ByteReader& reader, AttributeSite site) {
        std::array<bool, kAttributeRules.size()> seen{};
        meter_.charge(kWorkPerAttribute);
        for (int left = reader.u2(); left > 0; --left) {
            meter_.charge(kWorkPerAttribute);
            const Attribute attribute = readAttribute(reader, pool_);
            for (std::size_t index = 0; index < kAttributeRules.size(); ++index) {
                const AttributeRule& rule = kAttributeRules[index];
                if ((rule.sites & site) == 0 || file_.majorVersion() < rule.sinceVersion ||
                    attribute.name != rule.name) {
                    continue;
                }
                if (seen[index] && !rule.mayRepeat) {
                    throwFormatError({"Multiple ", attribute.name, " attributes"});
                }
                seen[index] = true;
                checkContents(attribute, rule.layout);
                break;
            }
        }
    }

    void checkContents(const Attribute& attribute, std::string_view layout) {
        ByteReader reader(attribute.contents);
        checkItems(reader, layout);
        if (!reader.atEnd()) {
            throwFormatError({"The ", attribute.name, " attribute has the wrong length"});
        }
    }

    void checkItems(ByteReader& reader, std::string_view layout) {
        for (; !layout.empty(); layout.remove_prefix(1)) {
            meter_.charge(kWorkPerAttributeItem);
            switch (const char item = layout[0]) {
                case '*':
                case '+':
                    for (int left = item == '*' ? reader.u2() : reader.u1(); left > 0; --left) {
                        checkItems(reader, layout.substr(1));
                    }
                    return;
                case '.': reader.take(reader.rest().size()); break;
                case '!': checkCode(reader); break;
                case 'A': checkTable(reader, kInComponent); break;
                default: checkNumber(item, reader.u2());
            }
        }
    }

    void checkNumber(char item, std::uint16_t number) {
        const auto require = [&](bool holds, std::string_view expected) {
            if (!holds) {
                throwFormatError(
                    {"An attribute has ", std::to_string(number), " where it needs ", expected});
            }
        };
        const Tag tag = pool_.tag(number);
        const bool isLeftOut = number == 0 && item >= 'a';
        switch (item) {
            case 'U':
            case 'u': require(isLeftOut || tag == Tag::kUtf8, "a Utf8 constant"); break;
            case 'C':
            case 'c': require(isLeftOut || tag == Tag::kClass, "a Class constant"); break;
            case 'n': require(isLeftOut || tag == Tag::kNameAndType, "a NameAndType"); break;
            case 'H': require(tag == Tag::kMethodHandle, "a MethodHandle constant"); break;
            case 'K': require(!pool_.loadedType(number).empty(), "a loadable constant"); break;
            case 'P': require(number < code_.bytecode.size(), "a pc within the code"); break;
            case 'F': spelling_.check(number, SpellingChecker::kFieldName); break;
            case 'D': spelling_.check(number, SpellingChecker::kFieldDescriptor); break;
            default: break;
        }
    }

    void checkCode(ByteReader& reader) {
        code_ = file_.codeOf(*method_);
        if (code_.bytecode.empty() || code_.bytecode.size() > kMaxCodeLength) {
            refuseMethod(join({"has ", std::to_string(code_.bytecode.size()),
                               " bytes of code, and must have 1 to 65535"}));
        }
        const int receiverSlots = (method_->flags & kAccStatic) != 0 ? 0 : 1;
        if (parameterSlots(file_.descriptorOf(*method_)) + receiverSlots > code_.maxLocals) {
            refuseMethod("has too few locals for its arguments");
        }
        for (std::size_t index = 0; index < code_.handlerCount(); ++index) {
            checkHandler(code_.handler(index));
        }
        reader.take(file_.readerAt(code_.attributes).rest().data() - reader.rest().data());
        checkTable(reader, kInCode);
    }

    void checkHandler(const ExceptionHandler& handler) {
        meter_.charge(kWorkPerAttribute);
        if (handler.startPc >= handler.endPc || handler.endPc > code_.bytecode.size() ||
            handler.handlerPc >= code_.bytecode.size()) {
            refuseMethod("has an exception handler outside its code");
        }
        checkNumber('c', handler.catchType);
    }

    const ClassFile& file_;
    const ConstantPool& pool_;
    SpellingChecker& spelling_;
    WorkMeter& meter_;
    const MethodInfo* method_ = nullptr;
    Code code_;
};

}  // namespace

void checkAttributes(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter) {
    AttributeChecker checker(file, spelling, meter);
    for (const FieldInfo& field : file.fields()) {
        checker.checkField(field);
    }
    for (const MethodInfo& method : file.methods()) {
        checker.checkMethod(method);
    }
    checker.checkClass();
}

}  // namespace rtjvm::classfile
