// The constant pool (JVMS 4.4).

#include <string>

#include "classfile/format/checks.h"
#include "classfile/modified_utf8.h"
#include "classfile/names.h"
#include "support/work.h"

namespace rtjvm::classfile {
namespace {

constexpr std::uint16_t kLastVersionWithOverlongText = 47;
constexpr Work kWorkPerCheckedConstant = 10;

class ConstantChecker {
public:
    ConstantChecker(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter)
        : pool_(file.pool()), version_(file.majorVersion()), spelling_(spelling), meter_(meter) {
        if (const auto table = file.find(file.attributes(), "BootstrapMethods");
            table && version_ >= kJava7) {
            bootstrapCount_ = ByteReader(*table).u2();
        }
    }

    void check(std::uint16_t index) {
        meter_.charge(kWorkPerCheckedConstant);
        switch (pool_.tag(index)) {
            case Tag::kUtf8: checkText(index); break;
            case Tag::kClass:
                spelling_.check(pool_.link(index, 0), SpellingChecker::kClassOrArray);
                break;
            case Tag::kString: static_cast<void>(pool_.string(index)); break;
            case Tag::kNameAndType: checkNameAndType(index); break;
            case Tag::kFieldref:
            case Tag::kMethodref:
            case Tag::kInterfaceMethodref: checkMember(index); break;
            case Tag::kMethodHandle: checkMethodHandle(index); break;
            case Tag::kMethodType:
                requireVersion(index, kJava7);
                spelling_.check(pool_.link(index, 0), SpellingChecker::kMethodDescriptor);
                break;
            case Tag::kDynamic:
            case Tag::kInvokeDynamic: checkDynamic(index); break;
            case Tag::kModule:
            case Tag::kPackage: refuse(index, "belongs in a module descriptor");
            default: break;
        }
    }

private:
    [[noreturn]] static void refuse(std::uint16_t index, std::string_view fault) {
        throwFormatError({"Constant ", std::to_string(index), " ", fault});
    }

    void requireVersion(std::uint16_t index, std::uint16_t version) const {
        if (version_ < version) {
            refuse(index, "needs class file version " + std::to_string(version));
        }
    }

    void checkText(std::uint16_t index) {
        const std::string_view text = pool_.utf8(index);
        meter_.charge(workForBytes(text.size()));
        const bool isLax = version_ <= kLastVersionWithOverlongText;
        if (!isValidModifiedUtf8(text, isLax ? Overlong::kAllowed : Overlong::kRefused)) {
            refuse(index, "is not valid modified UTF-8");
        }
    }

    void checkNameAndType(std::uint16_t index) {
        if (pool_.nameAndType(index).descriptor.starts_with('(')) {
            spelling_.checkMethod(pool_.link(index, 0), pool_.link(index, 1));
        } else {
            spelling_.checkField(pool_.link(index, 0), pool_.link(index, 1));
        }
    }

    static void requireDescriptor(std::uint16_t index, std::string_view descriptor, bool ofMethod) {
        if (descriptor.starts_with('(') != ofMethod) {
            refuse(index, ofMethod ? "needs a method descriptor" : "needs a field descriptor");
        }
    }

    void checkMember(std::uint16_t index) const {
        const MemberRef member = pool_.member(index);
        requireDescriptor(index, member.descriptor, member.tag != Tag::kFieldref);
        if (member.tag == Tag::kMethodref && member.name == kInitializerName) {
            refuse(index, "refers to a class initializer");
        }
    }

    [[nodiscard]] bool suits(ReferenceKind kind, Tag member) const {
        using enum ReferenceKind;
        switch (kind) {
            case kGetField:
            case kGetStatic:
            case kPutField:
            case kPutStatic: return member == Tag::kFieldref;
            case kInvokeVirtual:
            case kNewInvokeSpecial: return member == Tag::kMethodref;
            case kInvokeStatic:
            case kInvokeSpecial:
                return member == Tag::kMethodref ||
                       (member == Tag::kInterfaceMethodref && version_ >= kJava8);
            case kInvokeInterface: return member == Tag::kInterfaceMethodref;
        }
        return false;
    }

    void checkMethodHandle(std::uint16_t index) const {
        requireVersion(index, kJava7);
        const MethodHandleRef handle = pool_.methodHandle(index);
        const MemberRef member = pool_.member(handle.memberIndex);
        const bool constructs = handle.kind == ReferenceKind::kNewInvokeSpecial;
        const bool isSpecialMethod = member.tag != Tag::kFieldref && member.name.starts_with('<');
        if (!suits(handle.kind, member.tag) || constructs != isSpecialMethod) {
            refuse(index, "is a method handle whose kind does not suit its member");
        }
    }

    void checkDynamic(std::uint16_t index) const {
        const bool isCallSite = pool_.tag(index) == Tag::kInvokeDynamic;
        requireVersion(index, isCallSite ? kJava7 : kJava11);
        const DynamicRef site = pool_.dynamic(index);
        requireDescriptor(index, site.descriptor, isCallSite);
        if (site.bootstrapIndex >= bootstrapCount_) {
            refuse(index, "has no bootstrap method");
        }
    }

    const ConstantPool& pool_;
    std::uint16_t version_;
    std::uint16_t bootstrapCount_ = 0;
    SpellingChecker& spelling_;
    WorkMeter& meter_;
};

}  // namespace

void checkConstants(const ClassFile& file, SpellingChecker& spelling, WorkMeter& meter) {
    ConstantChecker checker(file, spelling, meter);
    for (std::uint16_t index = 1; index < file.pool().size(); ++index) {
        checker.check(index);
    }
}

}  // namespace rtjvm::classfile
