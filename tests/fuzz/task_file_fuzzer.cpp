// The reader refuses a task file with a line and a cause, or else the planner can analyse it.

#include "analysis/plan.h"
#include "fuzzing.h"
#include "task_file.h"

namespace rtjvm::fuzzing {
namespace {

/// As analysis::LimitedMeter, with less patience.
class BriefMeter final : public WorkMeter {
public:
    BriefMeter() { countdown = 100'000; }
    void poll() override { throw analysis::TooMuchWork(); }
};

void analyse(const analysis::TaskSet& set) {
    require(!set.tasks.empty() && set.tasks.size() <= analysis::kMaxTasks, "a set has tasks");
    BriefMeter meter;
    const analysis::Plan plan = makePlan(set, meter);
    for (std::size_t i = 0; i < set.tasks.size(); ++i) {
        const auto response = plan.tasks.at(i).response;
        require(response ? *response >= set.tasks[i].cost : !plan.schedulable,
                "a task takes at least its cost, or else the set is not schedulable");
    }
    if (set.collector) {
        smallestHeap(set, meter);
    }
}

void test(Input input) {
    try {
        analyse(plan::parseTaskFile(asText(input)));
    } catch (const plan::TaskFileError& refusal) {
        require(*refusal.what() != '\0', "a refusal gives its cause");
        require(refusal.line >= 1 && refusal.line <= input.size() + 1, "a refusal gives its line");
    } catch (const analysis::TooMuchWork& refusal) {
        require(*refusal.what() != '\0', "a refusal gives its cause");
    }
}

}  // namespace
}  // namespace rtjvm::fuzzing

int main(int argc, char** argv) { return rtjvm::fuzzing::fuzz<rtjvm::fuzzing::test>(argc, argv); }
