#pragma once

#include <string>
#include <vector>

namespace rtjvm::plan {

/// Runs a class of the library's package jdk.internal.rtjvm.plan on rtjvm, and gives its output.
/// Throws std::runtime_error, with what the VM said, if that fails.
std::string runOnVm(const std::string& rtjvm, const std::vector<std::string>& options,
                    const std::string& className, const std::vector<std::string>& arguments);

}  // namespace rtjvm::plan
