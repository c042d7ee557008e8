#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

#include "vm/class.h"
#include "vm/loading/hash_trie.h"

namespace rtjvm {

/// A namespace of classes: those that a class loader has defined or has been asked for.
class Loader {
public:
    enum class Kind : std::uint8_t { kBoot, kApplication, kUser };

    Loader(Memory& memory, Kind kind) : memory_(memory), kind_(kind) {}

    /// Where the metadata of its classes goes.
    [[nodiscard]] Memory& memory() const { return memory_; }
    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] bool isBuiltIn() const { return kind_ != Kind::kUser; }

    [[nodiscard]] Class* find(std::string_view name) const;

    /// Enters the class under its name, unless another has been entered; returns the one that
    /// stands. Throws LinkageError if that would break a loader constraint.
    Class& record(Thread& thread, Class& klass);

    /// Requires two loaders to mean one class by `name`, now or later (JVMS 5.3.4). False if they
    /// already differ.
    bool constrain(Loader& other, std::string_view name);

    /// The classes that it has defined itself, oldest first.
    [[nodiscard]] const std::deque<Class*>& defined() const { return defined_; }

    /// Its java.lang.ClassLoader, which is never collected.
    Ref object = kNull;

private:
    /// Loaders that must agree on a name form one tree of these, whose root knows the class.
    struct Agreement {
        std::string_view name;
        Class* klass = nullptr;
        Agreement* parent = nullptr;

        Agreement& root();
    };

    Agreement& agreementOn(std::string_view name);

    Memory& memory_;
    Kind kind_;
    HashTrie<Class*> classes_;
    HashTrie<Agreement> agreements_;
    std::deque<Class*> defined_;
};

/// Whether constraints between the two could fail. The application loader always asks the boot
/// loader first, so those two cannot disagree.
inline bool mayDisagree(const Loader& one, const Loader& other) {
    return &one != &other && !(one.isBuiltIn() && other.isBuiltIn());
}

/// Constrains every class in the member's descriptor, for `user` to call, access or override it.
/// Throws LinkageError.
void constrainLoaders(Thread& thread, const Class& user, const Member& member);

/// As OpenJDK's messages do: 'bootstrap', 'app', 'name' @1b6d3586 or a.b.Loader @1b6d3586.
std::string describeLoader(Thread& thread, const Loader& loader);

/// OpenJDK's note on two classes: "(A and B are in unnamed module of loader 'app')".
std::string describeOrigins(Thread& thread, const Class& one, const Class& other);

}  // namespace rtjvm
