#include "command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "gc/collectors/collectors.h"

namespace rtjvm::compare {
namespace {

using Words = std::vector<std::string>;

void addChoices(CLI::App& app, const char* flag, Words& chosen, const Words& choices) {
    app.add_option(flag, chosen)
        ->delimiter(',')
        ->allow_extra_args(false)
        ->transform(CLI::IsMember(choices, CLI::ignore_case))
        ->type_name("LIST");
}

void addTime(CLI::App& app, const char* flag, std::optional<Nanoseconds>& time, const char* help) {
    const auto set = [&time](const std::string& text) { time = parseTime(text); };
    app.add_option_function<std::string>(flag, set, help)->type_name("TIME");
}

/// The baseline, which stops the world, comes first.
Words allCollectors() {
    Words names;
    for (const gc::CollectorType& collector : gc::kCollectors) {
        names.emplace(collector.traits.stopsTheWorld ? names.begin() : names.end(), collector.name);
    }
    return names;
}

void addOptions(CLI::App& app, Request& request) {
    request.collectors = allCollectors();
    addChoices(app, "--gc", request.collectors, request.collectors);
    addChoices(app, "--barrier", request.barriers, {"dijkstra", "steele"});
    addChoices(app, "--gc-schedule,--schedule", request.schedules,
               {"work", "periodic", "sporadic", "slack"});
    const auto setHeaps = [&request](const Words& sizes) {
        for (const std::string& size : sizes) {
            request.heaps.push_back(parseSize(size));
        }
    };
    app.add_option_function<Words>("--heap", setHeaps, "Heap sizes, as in 32m,64m")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("LIST");
    app.add_flag("--min-heap", request.findSmallestHeap, "Search for the smallest heap that works");
    addTime(app, "--gc-period", request.gcPeriod, "For the periodic and sporadic schedules");
    addTime(app, "--gc-budget", request.gcBudget, "For the periodic and sporadic schedules");

    app.add_option("--runs", request.runs, "Runs of each configuration; 3 by default")
        ->check(CLI::Range(1, 10000))
        ->take_last();
    addTime(app, "--timeout", request.timeout, "Stop a run that takes longer");
    app.add_option("--input", request.inputFile, "The program's standard input")->type_name("FILE");
    app.add_option("--ignore-lines", request.ignoredLines, "Do not compare output that matches")
        ->type_name("REGEX");
    app.add_flag("--any-order", request.anyOrder, "Compare output whatever the order of its lines");
    app.add_flag("--strict", request.strict, "Exit with 1 if a run fails or its output differs");
    app.add_option("--json", request.jsonFile, "Write every run's statistics")->type_name("FILE");
    app.add_option("--html", request.htmlFile, "Write a page of charts")->type_name("FILE");
}

/// The words before the main class or jar.
Words leadingVmOptions(const Words& words) {
    const Words takingValue{"-cp", "-classpath", "--class-path", "-heapsize"};
    Words options;
    for (std::size_t i = 0; i < words.size() && words[i].starts_with('-') && words[i] != "-jar";) {
        options.push_back(words[i]);
        i += 1 + std::count(takingValue.begin(), takingValue.end(), words[i]);
    }
    return options;
}

/// An option that overrode ours would put a wrong label on a row.
void refuseClashes(const Request& request) {
    const bool setsHeap = !request.heaps.empty() || request.findSmallestHeap;
    for (const std::string& option : leadingVmOptions(request.vmArguments)) {
        const std::string name = option.substr(0, option.find('='));
        if (name == "--stats" || name == "--trace") {
            throw std::invalid_argument(name + " is set for each run; use --json or --html");
        }
        if (setsHeap && (name.starts_with("-Xmx") || name == "-heapsize")) {
            throw std::invalid_argument(name + " would override --heap and --min-heap");
        }
        if (name == "--gc" || (name == "--barrier" && !request.barriers.empty()) ||
            (name == "--gc-schedule" && !request.schedules.empty())) {
            throw std::invalid_argument(name + " belongs before the --");
        }
    }
}

}  // namespace

std::optional<Request> parseCommandLine(int argc, const char* const* argv) {
    const char* const* end = argv + argc;
    const char* const* separator = std::find(argv, end, std::string_view("--"));
    Request request;
    CLI::App app("Runs a program under several collectors and heap sizes, and compares the runs.",
                 "rtjvm-compare");
    app.footer(
        "The arguments for rtjvm follow a --:\n"
        "  rtjvm-compare --heap=32m,64m -- -cp app.jar Main");
    addOptions(app, request);
    try {
        app.parse(static_cast<int>(separator - argv), argv);
    } catch (const CLI::CallForHelp&) {
        std::fputs(app.help().c_str(), stdout);
        return std::nullopt;
    } catch (const CLI::ExtrasError& error) {
        throw std::invalid_argument(std::string(error.what()) + "; rtjvm's arguments follow a --");
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(error.what());
    }
    if (end - separator < 2) {
        throw std::invalid_argument("no program to run; give rtjvm's arguments after a --");
    }
    request.vmArguments.assign(separator + 1, end);
    refuseClashes(request);
    return request;
}

}  // namespace rtjvm::compare
