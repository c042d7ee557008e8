// The file of --stats.

#include <array>
#include <nlohmann/json.hpp>
#include <string>

#include "memarea/areas.h"
#include "support/files.h"
#include "vm/heap/driver.h"
#include "vm/memory.h"
#include "vm/options.h"
#include "vm/report/writers.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

using Json = nlohmann::ordered_json;

/// A thread's name may hold half of a surrogate pair, which is not UTF-8.
std::string jsonText(const Json& json, int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

Json percentiles(const Histogram& values) {
    return {{"p50", values.percentile(0.5)},
            {"p99", values.percentile(0.99)},
            {"p999", values.percentile(0.999)},
            {"max", values.max()}};
}

Json heapStatistics(CollectorDriver& driver) {
    const CollectorCounters& counters = driver.counters();
    const gc::Tally allocated = driver.heap().allocated();
    return {{"size_bytes", driver.options().heapSize.value_or(counters.maxHeapBytes)},
            {"allocated_bytes", allocated.bytes},
            {"allocated_objects", allocated.objects},
            {"max_live_bytes", counters.maxLiveBytes},
            {"min_free_bytes", counters.minFreeBytes}};
}

Json collectorStatistics(CollectorDriver& driver) {
    const CollectorCounters& counters = driver.counters();
    const PauseLog& pauses = driver.pauses();
    return {{"cycles", driver.heap().cyclesCompleted()},
            {"steps", counters.steps},
            {"forced_completions", counters.forcedCompletions},
            {"max_cycle_ns", counters.longestCycle},
            {"total_ns", pauses.total()},
            {"pauses", pauses.count()},
            {"pause_ns", percentiles(pauses.distributions()->wall)},
            {"pause_cpu_ns", percentiles(pauses.distributions()->cpu)}};
}

Json areaStatistics(Vm& vm) {
    return {{"immortal_bytes",
             vm.areas().immortal().consumed() + vm.memory().heap().immortalizedBytes()},
            {"scoped_bytes", vm.areas().scopedBytes()}};
}

Json eventCounts(Vm& vm) {
    using Counts = gc::StoreCounts;
    constexpr std::array kPlaces{"heap", "immortal", "scoped", "null"};
    const Counts& stores = vm.memory().heap().storeCounts();
    Json byArea;
    for (std::size_t holder = 0; holder < stores.byPlace.size(); ++holder) {
        for (std::size_t value = 0; value < kPlaces.size(); ++value) {
            byArea[kPlaces[holder]][kPlaces[value]] = stores.byPlace[holder][value];
        }
    }
    return {{"bytecodes", vm.engine().bytecodesExecuted()},
            {"stores",
             {{"putfield", stores.byRoute[Counts::kField]},
              {"putstatic", stores.byRoute[Counts::kStatic]},
              {"aastore", stores.byRoute[Counts::kElement]},
              {"native", stores.byRoute[Counts::kNative]}}},
            {"stores_by_area", byArea},
            {"inter_area_stores", stores.interArea},
            {"shaded_stores", stores.shaded}};
}

Json threadStatistics(const Dispatcher& dispatcher) {
    Json threads = Json::array();
    for (const ThreadRecord& record : dispatcher.threads().records()) {
        threads.push_back({{"name", record.name},
                           {"priority", record.priority},
                           {"cpu_ns", record.cpuTime},
                           {"releases", record.releases},
                           {"deadline_misses", record.deadlineMisses},
                           {"cost_overruns", record.costOverruns},
                           {"max_release_latency_ns", record.maxReleaseLatency},
                           {"max_response_ns", record.maxResponse}});
    }
    return threads;
}

}  // namespace

std::string jsonString(const std::string& text) { return jsonText(text, -1); }

void writeStatistics(Vm& vm, AtomicFile& file) {
    const Dispatcher& dispatcher = vm.scheduler().dispatcher();
    CollectorDriver& driver = vm.memory().driver();
    Json statistics{{"format", 1},
                    {"collector", driver.heap().type().name},
                    {"clock", dispatcher.clock().isVirtual() ? "virtual" : "real"},
                    {"wall_ns", dispatcher.now()},
                    {"heap", heapStatistics(driver)},
                    {"gc", collectorStatistics(driver)},
                    {"areas", areaStatistics(vm)},
                    {"threads", threadStatistics(dispatcher)}};
    if (vm.options().countEvents) {
        statistics["events"] = eventCounts(vm);
    }
    file.write(jsonText(statistics, 1) + "\n");
}

}  // namespace rtjvm
