#include "vm_run.h"

#include <stdexcept>

#include "process/child.h"
#include "support/text.h"

namespace rtjvm::plan {

std::string runOnVm(const std::string& rtjvm, const std::vector<std::string>& options,
                    const std::string& className, const std::vector<std::string>& arguments) {
    process::Command command{{rtjvm}};
    command.words.insert(command.words.end(), options.begin(), options.end());
    command.words.push_back("jdk.internal.rtjvm.plan." + className);
    command.words.insert(command.words.end(), arguments.begin(), arguments.end());
    const process::Outcome outcome = process::run(command);
    if (outcome.exitCode != 0) {
        throw std::runtime_error(concat(
            {"rtjvm ended with ", std::to_string(outcome.exitCode), ": ", trim(outcome.errors)}));
    }
    return outcome.output;
}

}  // namespace rtjvm::plan
