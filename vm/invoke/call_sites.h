#pragma once

// The bootstrap methods that javac uses are never run. The VM writes the code that each would have
// made, and so needs no method handle. A linker here gives null for a site that is not in the usual
// form; that one goes to its real bootstrap method, which knows what to say.

#include <cstdint>
#include <string_view>
#include <vector>

#include "classfile/constant_pool.h"
#include "vm/class.h"

namespace rtjvm {

/// An InvokeDynamic or Dynamic entry of the class `caller`.
struct DynamicSite {
    DynamicSite(Class& from, std::uint16_t index);

    /// Whether the static argument at that position exists and is of that kind.
    [[nodiscard]] bool has(std::size_t position, classfile::Tag tag) const {
        return position < arguments.size() && pool.tag(arguments[position]) == tag;
    }

    Class& caller;
    const classfile::ConstantPool& pool;
    std::string_view name;
    std::string_view descriptor;
    /// Indices into the pool.
    std::uint16_t bootstrap = 0;
    std::vector<std::uint16_t> arguments;
};

Method* linkLambda(Thread& thread, const DynamicSite& site);
Method* linkFlaggedLambda(Thread& thread, const DynamicSite& site);
Method* linkConcatenation(Thread& thread, const DynamicSite& site);
Method* linkRecordMethod(Thread& thread, const DynamicSite& site);

/// Runs the site's bootstrap method.
Method& linkByBootstrap(Thread& thread, const DynamicSite& site);

/// For a MethodType, MethodHandle or Dynamic entry: its value, boxed, and never collected.
Ref makeLinkedConstant(Thread& thread, Class& from, std::uint16_t index);

}  // namespace rtjvm
