#include "explanation.h"

#include <algorithm>
#include <array>
#include <cstdio>

#include "analysis/memory_bounds.h"
#include "flags.h"
#include "support/text.h"

namespace rtjvm::plan {
namespace {

std::string percent(double share) {
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), "%.1f%%", share * 100);
    return text.data();
}

/// "118.7 KB" would hide the difference from a figure that it is compared with.
std::string bytesInFull(analysis::Bytes bytes) {
    return bytes < kKibibyte ? formatSize(bytes)
                             : concat({formatSize(bytes), " (", std::to_string(bytes), " bytes)"});
}

/// Those that are late, as the subject of a sentence.
std::string latecomers(const Findings& findings) {
    constexpr std::size_t kMostNamed = 5;
    std::vector<std::string> names;
    for (std::size_t index = 0; index < findings.set.tasks.size(); ++index) {
        if (!findings.plan.tasks[index].response) {
            names.push_back(concat({"\"", findings.set.tasks[index].name, "\""}));
        }
    }
    if (names.size() > kMostNamed) {
        names[kMostNamed - 1] = std::to_string(names.size() - kMostNamed + 1) + " more tasks";
        names.resize(kMostNamed);
    }
    if (findings.plan.collector && !findings.plan.collector->response) {
        names.emplace_back("the collector");
    }
    const std::string last = names.back();
    names.pop_back();
    return names.empty()
               ? last + " can miss its deadline"
               : concat({joined(names, ", "), " and ", last, " can miss their deadlines"});
}

std::string verdict(const Findings& findings) {
    const analysis::Plan& plan = findings.plan;
    if (plan.safe()) {
        return findings.set.collector
                   ? "Safe: every task meets its deadline, and memory never runs out."
                   : "Schedulable: every task meets its deadline.";
    }
    if (plan.schedulable) {
        return "Not safe: the set is schedulable, but memory can run out.";
    }
    return concat({"Not schedulable: ", latecomers(findings),
                   plan.memorySafe ? "." : ". Memory can run out too."});
}

report::Table responseTable(const Findings& findings) {
    report::Table table{{"task", "priority", "period", "wcet", "deadline", "response"}, {}};
    const auto addRow = [&](const std::string& name, const std::string& priority,
                            const analysis::Timing& timing) {
        const analysis::Load& load = timing.load;
        table.rows.push_back({name, priority, formatTime(load.period), formatTime(load.cost),
                              formatTime(load.deadline),
                              timing.response ? formatTime(*timing.response) : "late"});
    };
    const analysis::Plan& plan = findings.plan;
    for (std::size_t index = 0; index < plan.tasks.size(); ++index) {
        addRow(findings.set.tasks[index].name, std::to_string(plan.tasks[index].load.priority),
               plan.tasks[index]);
    }
    if (findings.set.server) {
        addRow("(server)", "top", *plan.collector);
    } else if (plan.collector) {
        addRow("(collector)", std::to_string(plan.collector->load.priority), *plan.collector);
    }
    return table;
}

void explainProcessor(Document& document, const Findings& findings) {
    const analysis::Plan& plan = findings.plan;
    document.heading("Processor");
    document.table(responseTable(findings));
    constexpr double kRoundingError = 1e-9;
    std::string meaning = "That test is not conclusive, so the exact response times decide.";
    if (plan.utilization > 1 + kRoundingError) {
        meaning = "There is more work than the processor can do, at any priorities.";
    } else if (plan.utilization <= plan.utilizationBound) {
        meaning = plan.schedulable
                      ? "The set passes that test, and the exact response times confirm it."
                      : "That test knows nothing of short deadlines, blocking or priorities of "
                        "your own, so the exact response times decide.";
    }
    document.paragraph(concat({"Utilisation is ", percent(plan.utilization),
                               ", against Liu and Layland's bound of ",
                               percent(plan.utilizationBound), ". ", meaning}));
}

std::string periodicCollectorText(const Findings& findings) {
    const analysis::Plan& plan = findings.plan;
    const std::string heap = "a heap of " + formatSize(findings.set.heap->size);
    if (analysis::allocationPending(findings.set) == 0) {
        return concat({"No cycle is needed, and the static data ",
                       plan.memorySafe ? "fits" : "does not fit", " in ", heap, "."});
    }
    if (!plan.longestPeriod) {
        return concat({"That leaves no room in ", heap, ", however often the collector runs."});
    }
    const Nanoseconds period = plan.collector->load.period;
    return concat(
        {"In ", heap, ", ", nameOf(findings.set.collector->kind),
         " must finish a cycle at least every ", formatTime(*plan.longestPeriod), ". ",
         period > *plan.longestPeriod ? "Its period of " + formatTime(period) + " is too long. "
                                      : "",
         plan.cycleResponse ? "A cycle ends within " + formatTime(*plan.cycleResponse) + "."
                            : "The tasks leave it too little time for that."});
}

std::string serverText(const Findings& findings) {
    const analysis::Server& server = *findings.set.server;
    const analysis::Plan& plan = findings.plan;
    std::string text = concat(
        {"On a budget of ", formatTime(server.budget), " in every ", formatTime(server.period),
         ", a cycle of ", formatTime(findings.set.collector->cost), " ends within ",
         formatTime(*plan.cycleResponse), ". Meanwhile the tasks allocate up to ",
         bytesInFull(plan.reserveNeeded), ", which must be free when it starts."});
    if (server.reserve) {
        text += concat({" The reserve of ", bytesInFull(*server.reserve),
                        *server.reserve >= plan.reserveNeeded ? " is enough." : " is too small."});
    }
    return text;
}

report::Chart heapChart(const Findings& findings) {
    const analysis::TaskSet& set = findings.set;
    const Nanoseconds longest = *findings.plan.longestPeriod;
    report::Series needed{"needed", {}};
    report::Series size{"this heap", {}};
    for (const Nanoseconds period :
         {Nanoseconds{0}, longest, longest + std::min(longest, INT64_MAX - longest) / 2}) {
        const analysis::Bytes bytes = heapForCollectorPeriod(set, findings.plan.maxLive, period);
        needed.points.push_back({static_cast<double>(period), static_cast<double>(bytes)});
        size.points.push_back({static_cast<double>(period), static_cast<double>(set.heap->size)});
    }
    return {"Heap against the collector's period",
            "The lines cross at the longest safe period.",
            {"Period", report::Axis::Unit::kNanoseconds},
            {"Heap", report::Axis::Unit::kBytes},
            {needed, size}};
}

void explainMemory(Document& document, const Findings& findings) {
    const analysis::TaskSet& set = findings.set;
    if (!set.collector) {
        if (analysis::allocationPending(set) > 0) {
            document.paragraph("Memory was not analysed: add a [heap] and a [collector] for that.");
        }
        return;
    }
    document.heading("Memory");
    document.paragraph(
        concat({"The tasks allocate ", formatSize(analysis::bytesPerSecond(set)),
                " a second, and up to ", formatSize(findings.plan.maxLive), " is live at once. ",
                set.server ? serverText(findings) : periodicCollectorText(findings)}));
    if (findings.smallestHeap) {
        const bool tooSmall = set.heap && set.heap->size < *findings.smallestHeap;
        document.paragraph(concat(
            {"The smallest heap that is enough is ", bytesInFull(*findings.smallestHeap),
             tooSmall ? ", and this one has " + bytesInFull(set.heap->size) : "", ".",
             set.collector->kind == analysis::CollectorKind::kIncremental
                 ? " That allows nothing for fragmentation, which objects of many sizes can cause."
                 : ""}));
    }
    if (findings.plan.longestPeriod) {
        document.page().chart(heapChart(findings));
    }
}

void explainRemedies(Document& document, const analysis::Remedies& remedies) {
    document.heading("What to change");
    if (remedies.options.empty()) {
        document.paragraph(
            "No one change was found that is enough. Try a larger heap together with less work.");
        return;
    }
    document.paragraph(remedies.complete
                           ? "Any one of these is enough:"
                           : "No one change is enough. Let the tasks meet their deadlines first, "
                             "with any one of these, and then plan again:");
    for (const analysis::Remedy& remedy : remedies.options) {
        document.item(remedy.advice);
    }
}

void explainFlags(Document& document, const Findings& findings) {
    const analysis::TaskSet& set = findings.set;
    const std::vector<std::string> flags = vmFlags(set, findings.plan);
    document.heading("To run it");
    if (needsTooManyPriorities(set, findings.plan)) {
        document.paragraph(
            "rtjvm has fewer priorities than this: give several tasks the same one.");
        return;
    }
    document.paragraph(flags.empty() ? "Give the threads the priorities in the table."
                                     : "Give the threads the priorities in the table, and use:");
    if (!flags.empty()) {
        document.code("rtjvm " + joined(flags, " "));
    } else if (set.heap) {
        document.paragraph(
            "rtjvm has no mark-compact collector. Plan with \"incremental\", which "
            "has the same bound, to get its flags.");
    }
    if (!flags.empty() && set.server) {
        document.paragraph(concat(
            {"The threshold starts a cycle with ", formatSize(startingReserve(set, findings.plan)),
             " free, if it can: that also covers the releases that are under way by then."}));
    }
}

}  // namespace

void explainPlan(Document& document, const Findings& findings) {
    document.paragraph(verdict(findings));
    explainProcessor(document, findings);
    explainMemory(document, findings);
    if (findings.plan.safe()) {
        explainFlags(document, findings);
    } else {
        explainRemedies(document, findings.remedies);
    }
}

}  // namespace rtjvm::plan
