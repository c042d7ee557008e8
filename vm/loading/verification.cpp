// Lets the verifier, which knows only names, ask about the classes behind them.

#include "classfile/verifier.h"
#include "vm/classes.h"
#include "vm/loading/definition.h"
#include "vm/resolution.h"
#include "vm/thread.h"

namespace rtjvm {
namespace {

class LoadingOracle final : public classfile::TypeOracle {
public:
    LoadingOracle(Thread& thread, Class& verified) : thread_(thread), verified_(verified) {}

    std::string_view nameInCode(std::string_view name) override {
        return verified_.isHidden && name == verified_.file->name() ? kHiddenSelf : name;
    }

    bool isAssignable(std::string_view from, std::string_view to) override {
        const Class& target = named(to);
        return target.isInterface() || named(from).isSubclassOf(target);
    }

    bool isProtectedInOtherPackage(const classfile::MemberRef& reference) override {
        const Class* named = verified_.superclass;
        while (named != nullptr && named->name != reference.className) {
            named = named->superclass;
        }
        if (named == nullptr) {
            return false;
        }
        const Member* member = nullptr;
        if (reference.tag == classfile::Tag::kFieldref) {
            member = named->findField(reference.name, reference.descriptor);
        } else {
            member = named->findMethod(reference.name, reference.descriptor);
        }
        return member != nullptr && member->isProtected() &&
               !member->owner->isInSamePackageAs(verified_);
    }

private:
    /// No class file can spell a name that has a dot.
    static constexpr std::string_view kHiddenSelf = "this.class";

    Class& named(std::string_view name) {
        return name == kHiddenSelf ? verified_ : loadClass(thread_, *verified_.loader, name);
    }

    Thread& thread_;
    Class& verified_;
};

}  // namespace

classfile::FlowGraph verifyMethod(Thread& thread, Method& method) {
    Class& owner = *method.owner;
    try {
        if (owner.isLibrary || owner.isGenerated) {
            return classfile::inferFlow(*owner.file, *method.info, thread);
        }
        LoadingOracle oracle(thread, owner);
        return classfile::verify(*owner.file, *method.info, oracle, thread);
    } catch (const classfile::ClassFileError& error) {
        throwClassFileError(thread, error);
    }
}

}  // namespace rtjvm
