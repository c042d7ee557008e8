// The -ea and -da options.

#include <optional>
#include <string>
#include <vector>

#include "native/java_values.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/options.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm::native {
namespace {

/// The last rule for exactly that target.
std::optional<bool> assertionRuleFor(const Options& options, std::string_view target) {
    std::optional<bool> enabled;
    for (const Options::AssertionRule& rule : options.assertions) {
        if (rule.target == target) {
            enabled = rule.enabled;
        }
    }
    return enabled;
}

/// A rule for the class beats one for its package, which beats those for enclosing packages.
bool desiredAssertionStatus(Thread& thread, Ref mirror) {
    const Options& options = thread.vm().options();
    const Class& klass = classOfMirror(thread, mirror);
    std::string name = klass.javaName();
    std::optional<bool> enabled = assertionRuleFor(options, name);
    if (!enabled && klass.packageName().empty()) {
        enabled = assertionRuleFor(options, "...");
    }
    while (!enabled && name.find('.') != std::string::npos) {
        name.resize(name.rfind('.'));
        enabled = assertionRuleFor(options, name + "...");
    }
    return enabled.value_or(klass.isLibrary ? options.systemAssertions
                                            : assertionRuleFor(options, "").value_or(false));
}

Ref assertionOptions(Thread& thread) {
    std::vector<std::string> rules;
    for (const Options::AssertionRule& rule : thread.vm().options().assertions) {
        rules.push_back((rule.enabled ? '+' : '-') + rule.target);
    }
    return newStringArray(thread, rules);
}

}  // namespace

NativeClasses assertionNatives() {
    static constexpr NativeMethod kClass[] = {
        bind<desiredAssertionStatus>("desiredAssertionStatus0"),
    };
    static constexpr NativeMethod kRules[] = {bind<assertionOptions>("options")};
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Class", kClass},
        {"java/lang/AssertionRules", kRules},
    };
    return kClasses;
}

}  // namespace rtjvm::native
