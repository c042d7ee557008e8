// The rtjvm command.

#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "classfile/classpath/class_path.h"
#include "command_line.h"
#include "interpreter/interpreter.h"
#include "main_class.h"
#include "main_method.h"
#include "messages.h"
#include "native/registry.h"
#include "process_setup.h"
#include "support/files.h"
#include "support/text.h"
#include "usage_error.h"
#include "vm/reports.h"
#include "vm/vm.h"

namespace rtjvm::launcher {
namespace {

constexpr int kFailure = 1;
constexpr int kWrongCommandLine = 2;

// Scripts take the Java version from between the quotes of the first line.
constexpr const char* kVersionText =
    "rtjvm version \"17\" (rtjvm " RTJVM_VERSION
    ")\n"
    "A real-time Java VM for class files up to Java 17, with the RTSJ 1.0.2 API\n";

/// PREFIX/share/rtjvm for PREFIX/bin/rtjvm, in a build folder as in an installed tree.
std::string homeFolder() { return parentPath(parentPath(executablePath())) + "/share/rtjvm"; }

int printAnswer(const std::string& text, std::FILE* stream) {
    if (std::fputs(text.c_str(), stream) < 0 || std::fflush(stream) != 0) {
        throwFileError("write", "the answer");
    }
    return 0;
}

/// Better now than after a run of an hour.
void checkReportCanBeWritten(std::string_view option, const std::string& path) {
    try {
        if (!path.empty()) {
            AtomicFile::checkWritable(path);
        }
    } catch (const std::system_error& error) {
        throw UsageError(concat({option, ": ", error.what()}));
    }
}

Options optionsFor(const CommandLine& line, const MainClass& mainClass) {
    const std::string home = homeFolder();
    Options options = line.options;
    options.mainClass = mainClass.name;
    options.libraryImage = home + "/library.img";
    options.classPath =
        line.isJar ? std::vector{line.target} : classfile::expandClassPath(mainClass.classPath);
    const std::string arguments = joined(options.arguments, " ");
    options.properties.insert(
        options.properties.begin(),
        {{"java.home", home},
         {"java.class.path", joined(options.classPath, ":")},
         {"sun.java.command", concat({line.target, arguments.empty() ? "" : " ", arguments})}});
    return options;
}

[[noreturn]] void runJava(const CommandLine& line) {
    checkReportCanBeWritten("--stats", line.options.statsFile);
    checkReportCanBeWritten("--trace", line.options.traceFile);
    if (!line.ignored.empty()) {
        reportWarning("ignoring " + joined(line.ignored, " "));
    }
    if (line.showVersion) {
        printAnswer(kVersionText, stderr);
    }
    const MainClass mainClass = findMainClass(line, std::getenv("CLASSPATH"));
    Vm vm(optionsFor(line, mainClass), interpreter::makeEngine, native::findNative);
    const int status = vm.run([&](Thread& thread) { runMainMethod(thread, mainClass); });
    const bool reported = writeReports(vm);
    // The system takes the VM apart far faster than its destructor would.
    std::exit(status == 0 && !reported ? kFailure : status);
}

int obey(const CommandLine& line) {
    switch (line.action) {
        case CommandLine::Action::kHelp: return printAnswer(helpText(), stdout);
        case CommandLine::Action::kVersion: return printAnswer(kVersionText, stderr);
        case CommandLine::Action::kVersionToOutput: return printAnswer(kVersionText, stdout);
        case CommandLine::Action::kApiPath:
            return printAnswer(homeFolder() + "/rtjvm-api.jar\n", stdout);
        case CommandLine::Action::kRun: break;
    }
    runJava(line);
}

}  // namespace
}  // namespace rtjvm::launcher

int main(int argc, char** argv) {
    using namespace rtjvm::launcher;
    prepareProcess();
    try {
        return obey(parseCommandLine(std::vector<std::string>(argv + 1, argv + argc)));
    } catch (const std::invalid_argument& error) {
        reportError(rtjvm::concat({error.what(), "\nrtjvm --help lists the options."}));
        return kWrongCommandLine;
    } catch (const std::exception& error) {
        reportError(error.what());
        return kFailure;
    }
}
