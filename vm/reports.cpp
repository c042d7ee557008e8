#include "vm/reports.h"

#include <cstdio>
#include <string>
#include <system_error>

#include "support/files.h"
#include "vm/options.h"
#include "vm/report/writers.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

bool writeReport(Vm& vm, const char* option, const std::string& path,
                 void (*writer)(Vm&, AtomicFile&)) {
    if (path.empty()) {
        return true;
    }
    try {
        AtomicFile file(path);
        writer(vm, file);
        file.commit();
        return true;
    } catch (const std::system_error& error) {
        std::fprintf(stderr, "rtjvm: %s: %s\n", option, error.what());
        return false;
    }
}

}  // namespace

bool writeReports(Vm& vm) {
    const bool statistics = writeReport(vm, "--stats", vm.options().statsFile, writeStatistics);
    const bool trace = writeReport(vm, "--trace", vm.options().traceFile, writeTrace);
    vm.engine().writeProfile();
    return statistics && trace;
}

}  // namespace rtjvm
