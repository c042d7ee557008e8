#include "vm_flags.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

#include "gc/collectors/collectors.h"
#include "support/text.h"
#include "usage_error.h"
#include "vm/options.h"
#include "vm/priority.h"

namespace rtjvm::launcher {
namespace {

struct Flag;
using FlagSetter = void (*)(Options&, const Flag&, std::string_view value);

struct Flag {
    std::string_view group;
    std::string_view name;
    /// Empty for a switch. For a choice, the words in the order of its enumeration.
    std::string_view value;
    FlagSetter set;
    std::string_view help;
};

[[noreturn]] void refuseValue(std::string_view value, std::string_view expected) {
    throw std::invalid_argument(concat({"\"", value, "\" is not ", expected}));
}

template <class Number>
Number aboveZero(Number number, std::string_view text) {
    if (number <= 0) {
        refuseValue(text, "above zero");
    }
    return number;
}

template <auto kField>
void setSwitch(Options& options, const Flag& /*flag*/, std::string_view /*value*/) {
    options.*kField = true;
}

template <auto kField>
void setChoice(Options& options, const Flag& flag, std::string_view value) {
    const std::vector<std::string_view> words = split(flag.value, '|');
    const auto chosen = std::find_if(words.begin(), words.end(), [&](std::string_view word) {
        return equalsIgnoringCase(word, value);
    });
    if (chosen == words.end()) {
        refuseValue(value, concat({"one of ", flag.value}));
    }
    using Choice = std::remove_reference_t<decltype(options.*kField)>;
    options.*kField = static_cast<Choice>(chosen - words.begin());
}

template <auto kField>
void setSize(Options& options, const Flag& /*flag*/, std::string_view value) {
    options.*kField = aboveZero(parseSize(value), value);
}

template <auto kField, auto kParse = parseTime>
void setTime(Options& options, const Flag& /*flag*/, std::string_view value) {
    options.*kField = aboveZero(kParse(value), value);
}

template <auto kField, int kLowest = 1, int kHighest = std::numeric_limits<int>::max()>
void setNumber(Options& options, const Flag& flag, std::string_view value) {
    const bool hasSign = flag.value == "PERCENT" && value.ends_with('%');
    const char* end = value.data() + value.size() - (hasSign ? 1 : 0);
    int number = 0;
    const auto [stop, error] = std::from_chars(value.data(), end, number);
    if (error != std::errc{} || stop != end || number < kLowest || number > kHighest) {
        refuseValue(value, concat({"a whole number from ", std::to_string(kLowest), " to ",
                                   std::to_string(kHighest)}));
    }
    options.*kField = number;
}

template <auto kField>
void setFile(Options& options, const Flag& /*flag*/, std::string_view value) {
    options.*kField = value;
}

constexpr std::string_view kCollection = "Collection (the first choice is the default)";
constexpr std::string_view kRtsj = "Memory areas";
constexpr std::string_view kHost = "Time and the host";
constexpr std::string_view kReports = "Reports";

constexpr auto kCollectorChoices = [] {
    std::array<char, 32 * gc::kCollectors.size()> text{};
    char* end = text.data();
    for (const gc::CollectorType& collector : gc::kCollectors) {
        end = std::ranges::copy(std::string_view(collector.name), end).out;
        *end++ = '|';
    }
    end[-1] = '\0';
    return text;
}();

constexpr auto kFlags = std::to_array<Flag>({
    {kCollection, "--gc", kCollectorChoices.data(), setChoice<&Options::collector>,
     "The collector"},
    {kCollection, "--barrier", "dijkstra|steele", setChoice<&Options::barrier>,
     "Shade the stored value, or re-grey its holder"},
    {kCollection, "--gc-schedule", "work|periodic|sporadic|slack", setChoice<&Options::gcSchedule>,
     "When the collector's steps run"},
    {kCollection, "--gc-period", "TIME", setTime<&Options::gcPeriod>,
     "The period of a periodic or sporadic collector"},
    {kCollection, "--gc-budget", "TIME", setTime<&Options::gcBudget>, "Its share of each period"},
    {kCollection, "--gc-priority", "N", setNumber<&Options::gcPriority, 1, kMaxRealtimePriority>,
     "Its priority"},
    {kCollection, "--gc-quantum", "TIME", setTime<&Options::gcQuantum>, "The longest step (50us)"},
    {kCollection, "--gc-threshold", "PERCENT", setNumber<&Options::gcThresholdPercent, 0, 100>,
     "Fixed pacing: when a cycle starts"},
    {kCollection, "--gc-mark-count", "N", setNumber<&Options::gcMarkCount>,
     "Fixed pacing: objects marked in a step"},
    {kCollection, "--gc-sweep-count", "N", setNumber<&Options::gcSweepCount>,
     "Fixed pacing: objects swept in a step"},
    {kCollection, "--gc-instruction-count", "N", setNumber<&Options::gcInstructionCount>,
     "Fixed pacing: bytecodes between steps"},
    {kCollection, "--gc-stress", "", setSwitch<&Options::gcStress>, "Step at every chance"},
    {kCollection, "--gc-verify", "", setSwitch<&Options::gcVerify>, "Check the heap's invariants"},
    {kRtsj, "--immortal-size", "SIZE", setSize<&Options::immortalSize>,
     "A fixed size for immortal memory"},
    {kRtsj, "--scoped-size", "SIZE", setSize<&Options::scopedSize>,
     "A fixed size for all scopes' backing stores"},
    {kRtsj, "--static-init", "immortal|heap", setChoice<&Options::staticInit>,
     "Where the application's static initialisers allocate"},
    {kRtsj, "--scope-parent", "entry|creation", setChoice<&Options::scopeParent>,
     "RTSJ's single parent rule, or Higuera's"},
    {kRtsj, "--no-heap-check", "access|store", setChoice<&Options::noHeapCheck>,
     "Check a no-heap thread's loads and stores, or only its stores"},
    {kRtsj, "--rtsj-strict", "", setSwitch<&Options::rtsjStrict>, "Refuse all that RTSJ refuses"},
    {kRtsj, "--raw-memory", "FILE", setFile<&Options::rawMemoryFile>,
     "The file or device behind raw and physical memory"},
    {kHost, "--clock", "real|virtual", setChoice<&Options::clock>,
     "The virtual clock makes runs repeatable"},
    {kHost, "--virtual-bytecode", "TIME", setTime<&Options::virtualBytecodeNs, parseFractionalTime>,
     "What a bytecode costs on the virtual clock (2ns)"},
    {kHost, "--lock-memory", "", setSwitch<&Options::lockMemory>, "Pre-touch and lock memory"},
    {kHost, "--fifo", "PRIORITY", setNumber<&Options::fifoPriority, 1, 99>, "Run under SCHED_FIFO"},
    {kHost, "--cpu", "N", setNumber<&Options::cpu, 0, 1023>, "Pin the VM to a core"},
    {kReports, "--stats", "FILE", setFile<&Options::statsFile>, "Write statistics as JSON at exit"},
    {kReports, "--count-events", "", setSwitch<&Options::countEvents>,
     "Also count bytecodes and barrier events (slower)"},
    {kReports, "--trace", "FILE", setFile<&Options::traceFile>,
     "Write a timeline in the Trace Event format"},
});

/// Puts the option's name in front of whatever is wrong with its value.
template <class Read>
auto naming(std::string_view option, Read read) {
    try {
        return read();
    } catch (const std::invalid_argument& error) {
        throw UsageError(concat({option, ": ", error.what()}));
    }
}

void declareFlags(CLI::App& app, Options& options) {
    app.set_help_flag();
    for (const Flag& flag : kFlags) {
        const auto set = [&flag, &options](const CLI::results_t& values) {
            naming(flag.name, [&] { flag.set(options, flag, values.back()); });
            return true;
        };
        CLI::Option* option =
            app.add_option(std::string(flag.name), CLI::callback_t(set), std::string(flag.help));
        option->group(std::string(flag.group))->type_name(std::string(flag.value))->take_last();
        if (flag.value.empty()) {
            option->expected(0)->disable_flag_override();
        }
    }
}

/// How many pairs of neighbouring characters in `text` are not in `other`.
std::size_t pairsNotIn(std::string_view text, std::string_view other) {
    std::size_t count = 0;
    for (; text.size() >= 2; text.remove_prefix(1)) {
        count += other.find(text.substr(0, 2)) == std::string_view::npos ? 1 : 0;
    }
    return count;
}

std::string unknownOptionMessage(std::string_view word) {
    const std::string_view name = word.substr(0, word.find('='));
    const auto distance = [&](const Flag& flag) {
        return pairsNotIn(name, flag.name) + pairsNotIn(flag.name, name);
    };
    const Flag& nearest =
        *std::min_element(kFlags.begin(), kFlags.end(),
                          [&](const Flag& a, const Flag& b) { return distance(a) < distance(b); });
    const bool isNear = 2 * distance(nearest) < name.size();
    return concat(
        {"unknown option ", name, isNear ? concat({"; did you mean ", nearest.name, "?"}) : ""});
}

const Flag* findFlag(std::string_view name) {
    const auto* found = std::find_if(kFlags.begin(), kFlags.end(),
                                     [&](const Flag& flag) { return flag.name == name; });
    return found == kFlags.end() ? nullptr : found;
}

}  // namespace

bool vmFlagTakesValue(std::string_view name) {
    const Flag* flag = findFlag(name);
    return flag != nullptr && !flag->value.empty();
}

void applyVmFlags(std::span<const std::string> words, Options& options) {
    if (words.empty()) {
        return;
    }
    for (const std::string_view word : words) {
        const Flag* flag = findFlag(word.substr(0, word.find('=')));
        if (flag == nullptr) {
            throw UsageError(unknownOptionMessage(word));
        }
        const bool hasValue = word.size() > flag->name.size() + 1;
        if (hasValue == flag->value.empty()) {
            throw UsageError(concat({flag->name, hasValue ? " takes no value" : " needs a value"}));
        }
    }
    CLI::App app;
    declareFlags(app, options);
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    if (options.gcPeriod && options.gcBudget > options.gcPeriod) {
        throw UsageError("--gc-budget is longer than --gc-period");
    }
}

std::string vmFlagsHelp() {
    Options unused;
    CLI::App app;
    declareFlags(app, unused);
    return CLI::Formatter().make_groups(&app, CLI::AppFormatMode::Normal);
}

std::uint64_t positiveSize(std::string_view option, std::string_view text) {
    return naming(option, [&] { return aboveZero(parseSize(text), text); });
}

}  // namespace rtjvm::launcher
