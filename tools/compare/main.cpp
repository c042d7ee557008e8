// rtjvm-compare: runs one program under several collectors and heap sizes.

#include <cstdio>
#include <optional>

#include "command_line.h"
#include "experiment.h"
#include "summary.h"
#include "support/files.h"

namespace rtjvm::compare {
namespace {

std::optional<AtomicFile> openIfNamed(const std::string& path) {
    return path.empty() ? std::nullopt : std::make_optional<AtomicFile>(path);
}

int runComparison(const Request& request) {
    const process::HeldSignals held;
    // Opened first, so that a wrong path shows before the runs.
    std::optional<AtomicFile> json = openIfNamed(request.jsonFile);
    std::optional<AtomicFile> html = openIfNamed(request.htmlFile);

    Experiment experiment(request);
    const std::vector<Row> rows = experiment.perform();
    std::fputs(summaryAsText(rows).c_str(), stdout);
    std::fflush(stdout);
    if (json) {
        json->write(runsAsJson(rows));
        json->commit();
    }
    if (html) {
        html->write(summaryAsHtml(request, rows));
        html->commit();
    }
    return request.strict && !allAgree(rows) ? 1 : 0;
}

int complain(const std::exception& error, int exitCode) {
    std::fprintf(stderr, "rtjvm-compare: %s\n", error.what());
    return exitCode;
}

}  // namespace
}  // namespace rtjvm::compare

int main(int argc, char** argv) {
    using namespace rtjvm::compare;
    try {
        const std::optional<Request> request = parseCommandLine(argc, argv);
        return request ? runComparison(*request) : 0;
    } catch (const rtjvm::process::Interrupted& interruption) {
        return complain(interruption, 128 + interruption.signal);
    } catch (const std::exception& error) {
        return complain(error, 2);
    }
}
