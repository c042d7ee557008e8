#include "command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace rtjvm::plan {
namespace {

CLI::Option* addPositiveTime(CLI::App& app, const std::string& flag,
                             std::optional<Nanoseconds>& time, const char* help) {
    const auto set = [&time, flag](const std::string& text) {
        time = parseTime(text);
        if (time == 0) {
            throw std::invalid_argument(flag + " must be more than zero");
        }
    };
    return app.add_option_function<std::string>(flag, set, help)->type_name("TIME");
}

void addOptions(CLI::App& app, Request& request) {
    app.add_option("tasks.toml", request.taskFile, "The task set")->type_name("FILE");
    app.add_flag("--json", request.json, "Print JSON in place of the explanation");
    app.add_option("--html", request.htmlFile, "Also write a page with charts")->type_name("FILE");
    addPositiveTime(app, "--gc-period", request.gcPeriod,
                    "Try this period for the collector, not the longest safe one");
    CLI::Option* run = app.add_flag(
        "--run", request.run, "Run the tasks on the virtual clock, and compare with the plan");
    addPositiveTime(app, "--duration", request.duration, "How long that run lasts")->needs(run);
    CLI::Option* calibrate =
        app.add_flag("--calibrate", request.calibrate,
                     "Measure the collector, and use its cost if none is given");
    const auto setClock = [&request](const std::string& clock) {
        request.calibrateOnVirtualClock = clock == "virtual";
    };
    app.add_option_function<std::string>("--clock", setClock, "The clock to calibrate by")
        ->transform(CLI::IsMember({"real", "virtual"}, CLI::ignore_case))
        ->needs(calibrate);
}

}  // namespace

std::optional<Request> parseCommandLine(int argc, const char* const* argv) {
    Request request;
    CLI::App app("Works out whether periodic tasks meet their deadlines in a given heap.",
                 "rtjvm-plan");
    app.footer(
        "A task file looks like this:\n"
        "  [heap]\n  size = \"100KB\"\n"
        "  [collector]\n  kind = \"concurrent-copy\"\n  wcet = \"11ms\"\n"
        "  [[task]]\n  name = \"sensor\"\n  period = \"5ms\"\n  wcet = \"1ms\"\n"
        "  allocates = \"1KB\"\n\n"
        "The exit code is 0 if the set is safe, 1 if it is not, and 2 for a mistake.");
    addOptions(app, request);
    try {
        app.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        std::fputs(app.help().c_str(), stdout);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(error.what());
    }
    if (request.taskFile.empty() && (!request.calibrate || request.run || request.gcPeriod)) {
        throw std::invalid_argument("no task file; --help shows one");
    }
    return request;
}

}  // namespace rtjvm::plan
