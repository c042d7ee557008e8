#include "gap_finder.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "classfile/attributes.h"
#include "classfile/class_file.h"
#include "classfile/classpath/library_image.h"
#include "classfile/instruction.h"
#include "classfile/names.h"
#include "native/registry.h"
#include "support/text.h"
#include "support/work.h"

namespace rtjvm {
namespace {

using namespace classfile;  // NOLINT(google-build-using-namespace)

constexpr std::string_view kApiPackages[] = {"java/",  "javax/",    "org/",
                                             "rtjvm/", "sun/misc/", "jdk/internal/rtjvm/"};
constexpr std::string_view kProviderLists = "META-INF/providers/";
constexpr std::string_view kClassSuffix = ".class";

struct Type {
    ClassFile file;
    bool inUse = false;
};

struct Callee {
    Type* owner;
    const MethodInfo* method;

    [[nodiscard]] std::string_view name() const { return owner->file.nameOf(*method); }
    [[nodiscard]] std::string_view descriptor() const { return owner->file.descriptorOf(*method); }
    [[nodiscard]] bool is(std::uint16_t flag) const { return (method->flags & flag) != 0; }
    [[nodiscard]] std::string label() const {
        return concat({owner->file.name(), ".", name(), descriptor()});
    }
};

class GapFinder {
public:
    explicit GapFinder(const LibraryImage& image) {
        WorkMeter unmetered;
        image.forEach([&](const LibraryImage::File& file) {
            if (file.name.starts_with(kProviderLists)) {
                const auto* text = reinterpret_cast<const char*>(file.contents.data());
                providerLists_.emplace_back(text, file.contents.size());
            } else if (file.name.ends_with(kClassSuffix)) {
                ClassFile parsed(file.contents, file.name, Trust::kTrusted, unmetered);
                const std::string_view name = parsed.name();
                types_.emplace(name, Type{std::move(parsed)});
            }
        });
    }

    std::map<std::string, std::string> run() && {
        for (auto& [name, type] : types_) {
            const auto holds = [&](std::string_view prefix) { return name.starts_with(prefix); };
            if ((type.file.flags() & kAccPublic) != 0 && std::ranges::any_of(kApiPackages, holds)) {
                reachApiOf(type);
            } else if (name.starts_with("sun/net/www/protocol/") && name.ends_with("/Handler")) {
                loadByName(name);
            }
        }
        for (const std::string_view list : providerLists_) {
            for (const std::string_view provider : split(list, '\n')) {
                loadByName(provider);
            }
        }
        for (std::size_t next = 0; next < queue_.size(); ++next) {
            examine(queue_[next]);
        }
        return std::move(gaps_);
    }

private:
    /// A method that is reached, and the method that first reached it.
    struct Step {
        Callee callee;
        std::string caller;
    };

    void reachApiOf(Type& type) {
        for (const MethodInfo& method : type.file.methods()) {
            if ((method.flags & (kAccPublic | kAccProtected)) != 0) {
                call({&type, &method}, true);
            }
        }
    }

    void loadByName(std::string_view name) {
        if (const auto found = types_.find(replaced(name, '.', '/')); found != types_.end()) {
            for (const MethodInfo& method : found->second.file.methods()) {
                if (found->second.file.nameOf(method) == kConstructorName) {
                    reach({&found->second, &method});
                }
            }
        }
    }

    void call(const Callee& callee, bool dispatched) {
        reach(callee);
        if (dispatched && !callee.is(kAccStatic | kAccPrivate | kAccFinal) &&
            callee.name() != kConstructorName && dispatched_.insert(callee.method).second) {
            for (const Callee& override : overrides_[callee.method]) {
                reach(override);
            }
        }
    }

    void reach(const Callee& callee) {
        if (reached_.insert(callee.method).second) {
            queue_.push_back({callee, current_});
            use(*callee.owner);
        }
    }

    /// Runs the initialiser, and makes the class's methods candidates for virtual calls.
    void use(Type& type) {
        if (std::exchange(type.inUse, true)) {
            return;
        }
        const std::vector<Type*> lineage = lineageOf(type);
        for (Type* ancestor : lineage) {
            use(*ancestor);
            for (const MethodInfo& method : ancestor->file.methods()) {
                const Callee declared{ancestor, &method};
                if (declared.name() == kInitializerName) {
                    reach(declared);
                } else if (ancestor != &type && !declared.is(kAccStatic | kAccPrivate)) {
                    noteOverride(declared, lineage);
                }
            }
        }
    }

    void noteOverride(const Callee& declared, const std::vector<Type*>& lineage) {
        const Callee selected = findMethod(lineage, declared.name(), declared.descriptor());
        if (dispatched_.contains(declared.method)) {
            reach(selected);
        } else {
            overrides_[declared.method].push_back(selected);
        }
    }

    void examine(Step step) {
        const Callee& callee = step.callee;
        const ClassFile& file = callee.owner->file;
        current_ = callee.label();
        if (native::findNativeByName(file.name(), callee.name(), callee.descriptor(),
                                     callee.is(kAccStatic), callee.is(kAccNative)) != nullptr) {
            return;
        }
        if (callee.is(kAccNative) && !isSignaturePolymorphic(callee)) {
            gaps_.emplace(current_, step.caller.empty() ? "the API" : step.caller);
        }
        const Bytes code = file.codeOf(*callee.method).bytecode;
        for (std::uint32_t pc = 0; pc < code.size();) {
            const Instruction instruction = decode(code, pc);
            follow(file, instruction);
            pc = instruction.nextPc();
        }
    }

    void follow(const ClassFile& file, const Instruction& instruction) {
        const ConstantPool& pool = file.pool();
        const Opcode opcode = instruction.opcode;
        if (opcode >= Opcode::kGetstatic && opcode <= Opcode::kInvokeinterface) {
            refer(pool.member(instruction.index()), opcode != Opcode::kInvokespecial);
        } else if (opcode == Opcode::kLdc && pool.tag(instruction.index()) == Tag::kString) {
            loadByName(pool.string(instruction.index()));
        } else if (opcode == Opcode::kInvokedynamic) {
            const std::uint16_t bootstrap = pool.dynamic(instruction.index()).bootstrapIndex;
            for (const std::uint16_t argument : bootstrapMethod(file, bootstrap).arguments) {
                if (pool.tag(argument) == Tag::kMethodHandle) {
                    refer(pool.member(pool.methodHandle(argument).memberIndex), true);
                }
            }
        }
    }

    void refer(const MemberRef& member, bool dispatched) {
        Type* type = find(member.className.starts_with('[') ? kObjectName : member.className);
        if (type == nullptr) {
            return;
        }
        const std::vector<Type*> lineage = lineageOf(*type);
        if (member.tag == Tag::kFieldref) {
            if (Type* owner = findField(lineage, member)) {
                use(*owner);
                return;
            }
        } else if (const Callee callee = findMethod(lineage, member.name, member.descriptor);
                   callee.method != nullptr) {
            call(callee, dispatched);
            return;
        }
        const std::string_view separator = member.tag == Tag::kFieldref ? ":" : "";
        gaps_.emplace(concat({member.className, ".", member.name, separator, member.descriptor}),
                      current_);
    }

    Type* find(std::string_view name) {
        const auto found = types_.find(name);
        if (found == types_.end()) {
            gaps_.emplace(name, current_);
            return nullptr;
        }
        return &found->second;
    }

    /// The class, its superclasses, then its interfaces.
    std::vector<Type*> lineageOf(Type& type) {
        std::vector<Type*> lineage;
        for (Type* next = &type; next != nullptr;) {
            lineage.push_back(next);
            next = next->file.superName().empty() ? nullptr : find(next->file.superName());
        }
        for (std::size_t index = 0; index < lineage.size(); ++index) {
            for (const std::string_view name : lineage[index]->file.interfaces()) {
                Type* interface = find(name);
                if (interface != nullptr && std::ranges::count(lineage, interface) == 0) {
                    lineage.push_back(interface);
                }
            }
        }
        return lineage;
    }

    static bool isSignaturePolymorphic(const Callee& callee) {
        return callee.is(kAccNative) && callee.is(kAccVarargs) &&
               callee.owner->file.name().starts_with("java/lang/invoke/");
    }

    static Callee findMethod(const std::vector<Type*>& lineage, std::string_view name,
                             std::string_view descriptor) {
        for (Type* type : lineage) {
            for (const MethodInfo& method : type->file.methods()) {
                const Callee callee{type, &method};
                if (callee.name() == name &&
                    (callee.descriptor() == descriptor || isSignaturePolymorphic(callee))) {
                    return callee;
                }
            }
            if (name == kConstructorName) {
                break;
            }
        }
        return {};
    }

    static Type* findField(const std::vector<Type*>& lineage, const MemberRef& member) {
        for (Type* type : lineage) {
            for (const FieldInfo& field : type->file.fields()) {
                if (type->file.nameOf(field) == member.name &&
                    type->file.descriptorOf(field) == member.descriptor) {
                    return type;
                }
            }
        }
        return nullptr;
    }

    std::map<std::string_view, Type, std::less<>> types_;
    std::vector<std::string_view> providerLists_;
    std::vector<Step> queue_;
    std::unordered_set<const MethodInfo*> reached_;
    /// The methods that some virtual call names.
    std::unordered_set<const MethodInfo*> dispatched_;
    /// What a virtual call of a method would reach, should one turn up.
    std::unordered_map<const MethodInfo*, std::vector<Callee>> overrides_;
    std::string current_;
    std::map<std::string, std::string> gaps_;
};

}  // namespace

std::map<std::string, std::string> findGaps(const LibraryImage& image) {
    return GapFinder(image).run();
}

}  // namespace rtjvm
