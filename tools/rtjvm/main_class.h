#pragma once

// Turns what the user named (a class, a class file or a jar) into a main class and a class path.

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "command_line.h"

namespace rtjvm::launcher {

/// The program cannot be started. The exit code is 1.
class LaunchError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct MainClass {
    /// With dots.
    std::string name;
    /// As java.class.path shows it, but with wildcards still in it.
    std::string classPath;
    /// The class file that was named, if its place does not follow from its package.
    std::vector<std::uint8_t> strayFile;
};

/// `environmentPath` is $CLASSPATH, or null. Throws LaunchError.
MainClass findMainClass(const CommandLine& line, const char* environmentPath);

}  // namespace rtjvm::launcher
