#include "vm/loading/loader.h"

#include <charconv>

#include "classfile/classpath/library_image.h"
#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

/// The class that a field descriptor mentions, arrays aside; empty for a primitive type.
std::string_view mentionedClass(std::string_view type) {
    type.remove_prefix(type.find_first_not_of('['));
    return type[0] == 'L' ? classfile::classNameOf(type) : std::string_view();
}

void constrainType(Thread& thread, const Class& user, const Member& member, std::string_view type) {
    const std::string_view name = mentionedClass(type);
    // Only the boot loader may define the classes of java.*.
    if (name.empty() || name.starts_with("java/") ||
        user.loader->constrain(*member.owner->loader, name)) {
        return;
    }
    throwJava(
        thread, "java/lang/LinkageError",
        concat({"loader constraint violation: the class loader ",
                describeLoader(thread, *user.loader), " of ", user.javaName(),
                " and the class loader ", describeLoader(thread, *member.owner->loader), " of ",
                member.owner->javaName(), " have different Class objects for the type ",
                classfile::dottedName(name), " used in the signature of ", member.name}));
}

std::string describeModule(Thread& thread, const Class& klass) {
    const std::string loader = describeLoader(thread, *klass.loader);
    if (klass.loader->kind() != Loader::Kind::kBoot) {
        return concat({"unnamed module of loader ", loader});
    }
    const std::string package = classfile::dottedName(klass.packageName());
    return concat({"module ", libraryImage(thread.vm()).moduleOf(package), " of loader ", loader});
}

}  // namespace

Class* Loader::find(std::string_view name) const {
    Class** found = classes_.find(hashOfText(name), [&](Class* one) { return one->name == name; });
    return found != nullptr ? *found : nullptr;
}

Class& Loader::record(Thread& thread, Class& klass) {
    const std::uint32_t hash = hashOfText(klass.name);
    if (Agreement* agreement =
            agreements_.find(hash, [&](Agreement& one) { return one.name == klass.name; })) {
        Class*& agreed = agreement->root().klass;
        if (agreed != nullptr && agreed != &klass && find(klass.name) == nullptr) {
            throwJava(thread, "java/lang/LinkageError",
                      concat({"loader constraint violation: loader ", describeLoader(thread, *this),
                              " wants to load class ", klass.javaName(),
                              ". A different class with the same name was previously loaded by ",
                              describeLoader(thread, *agreed->loader), "."}));
        }
        if (agreed == nullptr) {
            agreed = &klass;
        }
    }
    const auto matches = [&](Class* one) { return one->name == klass.name; };
    if (Class** known = classes_.find(hash, matches)) {
        return **known;
    }
    if (klass.loader == this) {
        defined_.push_back(&klass);
    }
    return *classes_.findOrAdd(memory_, hash, matches, &klass);
}

Loader::Agreement& Loader::Agreement::root() {
    Agreement* top = this;
    while (top->parent != nullptr) {
        top = top->parent;
    }
    if (top != this) {
        parent = top;
    }
    return *top;
}

Loader::Agreement& Loader::agreementOn(std::string_view name) {
    const auto matches = [&](Agreement& one) { return one.name == name; };
    return agreements_.findOrAdd(memory_, hashOfText(name), matches, {name, find(name)}).root();
}

bool Loader::constrain(Loader& other, std::string_view name) {
    Agreement& mine = agreementOn(name);
    Agreement& theirs = other.agreementOn(name);
    if (mine.klass != nullptr && theirs.klass != nullptr) {
        return mine.klass == theirs.klass;
    }
    if (mine.klass != nullptr) {
        theirs.parent = &mine;
    } else if (&mine != &theirs) {
        mine.parent = &theirs;
    }
    return true;
}

void constrainLoaders(Thread& thread, const Class& user, const Member& member) {
    if (!mayDisagree(*user.loader, *member.owner->loader)) {
        return;
    }
    if (member.descriptor[0] != '(') {
        constrainType(thread, user, member, member.descriptor);
        return;
    }
    for (const std::string_view type : classfile::Parameters(member.descriptor)) {
        constrainType(thread, user, member, type);
    }
    constrainType(thread, user, member, classfile::returnType(member.descriptor));
}

std::string describeLoader(Thread& thread, const Loader& loader) {
    if (loader.isBuiltIn()) {
        return loader.kind() == Loader::Kind::kBoot ? "'bootstrap'" : "'app'";
    }
    const Class& klass = classOf(thread, loader.object);
    const Ref name = loadField<Ref>(thread, loader.object, klass.ancestors[1]->offsetOf("name"));
    char hash[8];
    char* end =
        std::to_chars(std::begin(hash), std::end(hash), identityHash(loader.object), 16).ptr;
    return concat({name != kNull ? concat({"'", toUtf8(thread, name), "'"}) : klass.javaName(),
                   " @",
                   {hash, end}});
}

std::string describeOrigins(Thread& thread, const Class& one, const Class& other) {
    if (one.loader == other.loader &&
        describeModule(thread, one) == describeModule(thread, other)) {
        return concat({"(", one.javaName(), " and ", other.javaName(), " are in ",
                       describeModule(thread, one), ")"});
    }
    return concat({"(", one.javaName(), " is in ", describeModule(thread, one), "; ",
                   other.javaName(), " is in ", describeModule(thread, other), ")"});
}

}  // namespace rtjvm
