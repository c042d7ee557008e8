// java's own options, such as -Xmx64m and -ea:app..., follow no convention that a parsing library
// knows, so they are read here. rtjvm's own go on to vm_flags.cpp.

#include "command_line.h"

#include <algorithm>
#include <array>
#include <deque>
#include <system_error>

#include "argument_file.h"
#include "support/files.h"
#include "support/text.h"
#include "usage_error.h"
#include "vm_flags.h"

namespace rtjvm::launcher {
namespace {

constexpr std::string_view kJavaHelp = R"(Usage: rtjvm [options] Main [args]
       rtjvm [options] -jar app.jar [args]
       rtjvm [options] dir/Main.class [args]

As with java:
  -cp, -classpath, --class-path PATH
                              Folders, jars and dir/*, joined by colons; else $CLASSPATH or .
  -Dname=value                Set a system property
  -ea, -da [:class|:package...]
                              Enable or disable assertions; -esa and -dsa for the library
  -XmxSIZE, -heapsize SIZE    The heap's exact size; without one it grows with the live data
  -XmsSIZE, -XssSIZE          The heap's first size; the size of each thread's stack
  -verbose:gc, -verbose:class Report collections; report loaded classes
  @FILE                       Read more arguments from a file
  -version, -help
  --print-api-path            Print the jar to compile real-time programs against
)";

constexpr std::string_view kHelpFooter = R"(
Sizes take k, m, g, KB, KiB and so on. Times take ns, us, ms and s. Both may be fractional.
)";

template <class Value>
struct Spelling {
    std::string_view word;
    Value value;
};

template <class Value, std::size_t kCount>
const Value* meaningOf(std::string_view word, const std::array<Spelling<Value>, kCount>& table) {
    const auto found = std::find_if(table.begin(), table.end(),
                                    [&](const auto& entry) { return entry.word == word; });
    return found == table.end() ? nullptr : &found->value;
}

using Action = CommandLine::Action;

constexpr auto kActions = std::to_array<Spelling<Action>>({
    {"-h", Action::kHelp},
    {"-?", Action::kHelp},
    {"-help", Action::kHelp},
    {"--help", Action::kHelp},
    {"-version", Action::kVersion},
    {"--version", Action::kVersionToOutput},
    {"--print-api-path", Action::kApiPath},
});

constexpr auto kAssertionSwitches = std::to_array<Spelling<bool>>(
    {{"-ea", true}, {"-enableassertions", true}, {"-da", false}, {"-disableassertions", false}});

constexpr auto kSystemAssertionSwitches = std::to_array<Spelling<bool>>({
    {"-esa", true},
    {"-enablesystemassertions", true},
    {"-dsa", false},
    {"-disablesystemassertions", false},
});

/// Options that ask for what is always so here, each with whether it takes a value.
constexpr auto kNeedlessOptions = std::to_array<Spelling<bool>>({
    {"-server", false},
    {"-client", false},
    {"-verify", false},
    {"--illegal-access", false},
    {"--add-opens", true},
    {"--add-exports", true},
    {"--add-reads", true},
    {"--add-modules", true},
});

constexpr std::string_view kModules = "the module system; put the jars on the class path";
constexpr auto kUnsupportedOptions = std::to_array<Spelling<std::string_view>>({
    {"-p", kModules},
    {"--module-path", kModules},
    {"-m", kModules},
    {"--module", kModules},
    {"--patch-module", kModules},
    {"--list-modules", kModules},
    {"--limit-modules", kModules},
    {"-javaagent", "agents"},
    {"-agentlib", "agents"},
    {"-agentpath", "agents"},
    {"--enable-preview", "preview features"},
    {"-splash", "AWT"},
    {"--source", "running source files; compile them with javac first"},
});

/// The words that are still to be read, with @argfiles opened as they come.
class Words {
public:
    explicit Words(std::span<const std::string> words) : typed_(words) {}

    std::optional<std::string> next() {
        while (fromFile_.empty() && !typed_.empty()) {
            const std::string& word = typed_.front();
            typed_ = typed_.subspan(1);
            if (!word.starts_with('@') || word.size() == 1) {
                return word;
            }
            if (word.starts_with("@@")) {
                return word.substr(1);
            }
            open(word.substr(1));
        }
        if (fromFile_.empty()) {
            return std::nullopt;
        }
        std::string word = std::move(fromFile_.front());
        fromFile_.pop_front();
        return word;
    }

    /// The program's arguments, in which an @ means nothing.
    [[nodiscard]] std::vector<std::string> rest() const {
        std::vector<std::string> words(fromFile_.begin(), fromFile_.end());
        words.insert(words.end(), typed_.begin(), typed_.end());
        return words;
    }

private:
    void open(const std::string& path) {
        try {
            const std::vector<std::string> words = parseArgumentFile(readFile(path));
            fromFile_.assign(words.begin(), words.end());
        } catch (const std::system_error& error) {
            throw UsageError(concat({"@", path, ": ", error.what()}));
        }
    }

    std::span<const std::string> typed_;
    std::deque<std::string> fromFile_;
};

class CommandLineReader {
public:
    explicit CommandLineReader(std::span<const std::string> words) : words_(words) {}

    CommandLine read() && {
        while (line_.action == Action::kRun) {
            const auto word = words_.next();
            if (!word) {
                throw UsageError(line_.isJar ? "-jar needs a file" : "name a main class or a jar");
            }
            if (!word->starts_with('-')) {
                line_.target = *word;
                line_.options.arguments = words_.rest();
                break;
            }
            line_.options.asTyped.push_back(*word);
            readOption(*word);
        }
        applyVmFlags(vmFlags_, line_.options);
        const Options& options = line_.options;
        if (options.heapSize && options.initialHeapSize > options.heapSize) {
            throw UsageError("-Xms is larger than -Xmx");
        }
        const bool hasPeriod = options.gcSchedule == Options::GcSchedule::kPeriodic ||
                               options.gcSchedule == Options::GcSchedule::kSporadic;
        if (!hasPeriod && (options.gcPeriod || options.gcBudget)) {
            line_.ignored.emplace_back(
                "--gc-period and --gc-budget without --gc-schedule=periodic or sporadic");
        }
        return std::move(line_);
    }

private:
    void readOption(const std::string& word) {
        const std::string_view name = std::string_view(word).substr(0, word.find_first_of(":="));
        if (const Action* action = meaningOf(word, kActions)) {
            line_.action = *action;
        } else if (const auto* feature = meaningOf(name, kUnsupportedOptions)) {
            throw UsageError(concat({name, ": rtjvm does not support ", *feature}));
        } else if (const bool* takesValue = meaningOf(name, kNeedlessOptions)) {
            if (*takesValue) {
                valueOf(word);
            }
        } else if (readProgramOption(word, name) || readSizeOption(word, name)) {
            return;
        } else if (word.starts_with("-X") || name == "-verbose" || name == "-noverify") {
            line_.ignored.push_back(word);
        } else {
            vmFlags_.push_back(vmFlagTakesValue(name) ? concat({name, "=", valueOf(word)}) : word);
        }
    }

    bool readProgramOption(const std::string& word, std::string_view name) {
        Options& options = line_.options;
        if (name == "-cp" || name == "-classpath" || name == "--class-path") {
            line_.classPath = valueOf(word);
            options.asTyped.pop_back();
        } else if (word == "-jar") {
            line_.isJar = true;
            options.asTyped.pop_back();
        } else if (word.starts_with("-D")) {
            readProperty(word.substr(2));
        } else if (const bool* enabled = meaningOf(name, kAssertionSwitches)) {
            options.assertions.push_back({name == word ? "" : valueOf(word), *enabled});
        } else if (const bool* enabledInLibrary = meaningOf(word, kSystemAssertionSwitches)) {
            options.systemAssertions = *enabledInLibrary;
        } else if (word == "-verbose:gc" || word == "-verbosegc") {
            options.verboseGc = true;
        } else if (word == "-verbose:class" || word == "-verbose") {
            options.verboseClass = true;
        } else if (word == "-showversion" || word == "--show-version") {
            line_.showVersion = true;
        } else {
            return false;
        }
        return true;
    }

    void readProperty(const std::string& setting) {
        const std::size_t equals = setting.find('=');
        const std::string key = setting.substr(0, equals);
        const std::string value = equals == std::string::npos ? "" : setting.substr(equals + 1);
        if (key == "java.class.path") {
            line_.classPath = value;
        } else if (!key.empty()) {
            line_.options.properties.emplace_back(key, value);
        }
    }

    bool readSizeOption(const std::string& word, std::string_view name) {
        constexpr std::size_t kPrefixLength = 4;
        const std::string_view prefix = std::string_view(word).substr(0, kPrefixLength);
        const std::string_view size = std::string_view(word).substr(prefix.size());
        if (name == "-heapsize") {
            line_.options.heapSize = positiveSize(name, valueOf(word));
        } else if (prefix == "-Xmx") {
            line_.options.heapSize = positiveSize(prefix, size);
        } else if (prefix == "-Xms") {
            line_.options.initialHeapSize = positiveSize(prefix, size);
        } else if (prefix == "-Xss") {
            line_.options.stackSize = positiveSize(prefix, size);
        } else {
            return false;
        }
        return true;
    }

    /// What follows the option's name in the same word, or else the next word.
    std::string valueOf(const std::string& word) {
        if (const std::size_t end = word.find_first_of(":="); end != std::string::npos) {
            return word.substr(end + 1);
        }
        if (auto value = words_.next()) {
            line_.options.asTyped.back() += '=' + *value;
            return *std::move(value);
        }
        throw UsageError(word + " needs a value");
    }

    Words words_;
    CommandLine line_;
    std::vector<std::string> vmFlags_;
};

}  // namespace

CommandLine parseCommandLine(std::span<const std::string> words) {
    return CommandLineReader(words).read();
}

std::string helpText() { return concat({kJavaHelp, vmFlagsHelp(), kHelpFooter}); }

}  // namespace rtjvm::launcher
