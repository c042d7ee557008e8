// Seeded models: the scheduler against response-time analysis, and against the locking protocol.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <memory>
#include <random>
#include <vector>

#include "analysis/response_time.h"
#include "stage.h"
#include "vm/realtime/thread_releases.h"

namespace rtjvm {
namespace {

class SchedulerModel : public testing::Test {
protected:
    int between(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

    /// Deadlines may be shorter or longer than periods, and the load may be above 1.
    std::vector<analysis::Load> randomTaskSet() {
        std::vector<analysis::Load> loads(between(1, 6));
        Priority priority = kMaxRealtimePriority;
        for (analysis::Load& load : loads) {
            load.period = kMicrosecond * kPeriods[between(0, kPeriods.size() - 1)];
            load.cost = between(1, static_cast<int>(load.period * 3 / 2 / loads.size()));
            load.deadline = load.period * between(2, 12) / 4;
            load.priority = priority--;
        }
        return loads;
    }

    /// Releases all the tasks together, and returns their records after one hyperperiod.
    static std::vector<ThreadRecord> observe(const std::vector<analysis::Load>& loads) {
        std::vector<ThreadRecord> records(loads.size());
        Stage stage;
        for (std::size_t i = 0; i < loads.size(); ++i) {
            const analysis::Load& load = loads[i];
            Task& task = stage
                             .add(load.priority, 0,
                                  [&, i](Thread& thread) {
                                      runPeriods(thread, load);
                                      records[i] = thread.task().record;
                                  })
                             .task();
            auto releases = std::make_unique<ThreadReleases>(task);
            releases->configure({.period = load.period, .deadline = load.deadline}, 0, 0);
            releases->launch();
            task.supervisor = std::move(releases);
        }
        stage.play();
        return records;
    }

private:
    static constexpr std::array kPeriods{4, 5, 6, 8, 10, 12, 15, 20, 24, 30, 40, 60, 120};
    static constexpr Nanos kHyperperiod = 120 * kMicrosecond;

    static void runPeriods(Thread& thread, const analysis::Load& load) {
        auto& releases = *findSchedulable<ThreadReleases>(&thread);
        releases.awaitFirstRelease();
        for (Nanos due = load.period; due <= kHyperperiod; due += load.period) {
            Stage::work(thread, load.cost);
            if (due < kHyperperiod && !releases.awaitNextPeriod(Interruptible::kNo)) {
                break;
            }
        }
        releases.retire();
    }

    std::mt19937 random_{2006};  // NOLINT(cert-msc51-cpp)
};

TEST_F(SchedulerModel, WorstResponsesEqualTheAnalysisToTheNanosecond) {
    int exact = 0;
    int late = 0;
    for (int set = 0; set < 300; ++set) {
        const std::vector<analysis::Load> loads = randomTaskSet();
        const std::vector<ThreadRecord> records = observe(loads);
        WorkMeter meter;
        double utilization = 0;
        // Below an overload or a late task, one hyperperiod does not show the worst case.
        for (std::size_t i = 0; i < loads.size(); ++i) {
            utilization +=
                static_cast<double>(loads[i].cost) / static_cast<double>(loads[i].period);
            if (utilization > 1) {
                break;
            }
            const auto response = analysis::responseTime(loads, i, meter);
            ASSERT_EQ(records[i].deadlineMisses == 0, response.has_value()) << "set " << set;
            if (!response) {
                ++late;
                break;
            }
            ASSERT_EQ(records[i].maxResponse, *response) << "set " << set << ", task " << i;
            ++exact;
        }
    }
    EXPECT_GT(exact, 300);
    EXPECT_GT(late, 30);
}

/// Threads take nested locks in one order. Whoever runs must be the most urgent thread that has
/// arrived and not finished, or must hold a lock that this one is waiting for, through any chain.
TEST_F(SchedulerModel, OnlyTheMostUrgentThreadOrWhoeverBlocksItRuns) {
    struct Job {
        Nanos start;
        Thread* thread = nullptr;
        InheritingLock* wanted = nullptr;
    };
    int inherited = 0;
    for (int round = 0; round < 200; ++round) {
        Stage stage;
        std::array<InheritingLock, 4> locks;
        std::array<Job, 7> jobs{};
        const auto checkedWork = [&](Thread& thread) {
            Stage::work(thread, between(1, 20));
            thread.charge(0);
            const auto* job = std::ranges::find_if(jobs, [&](const Job& each) {
                return each.thread != nullptr && each.start <= stage.scheduler().now();
            });
            ASSERT_EQ(thread.priority(), job->thread->basePriority()) << "round " << round;
            inherited += job->thread != &thread ? 1 : 0;
            while (job->thread != &thread) {
                ASSERT_NE(job->wanted, nullptr) << "round " << round;
                job = std::ranges::find(jobs, job->wanted->owner()->thread, &Job::thread);
            }
        };
        const std::function<void(Job&, std::size_t)> nest = [&](Job& job, std::size_t first) {
            checkedWork(*job.thread);
            for (std::size_t i = first + between(0, 2); i < locks.size(); i += between(1, 3)) {
                job.wanted = &locks[i];
                locks[i].lock(*job.thread);
                job.wanted = nullptr;
                nest(job, i + 1);
                locks[i].unlock(*job.thread);
                checkedWork(*job.thread);
            }
        };
        Priority priority = 100;
        for (Job& job : jobs) {
            job.start = between(1, 200);
            job.thread = &stage.add(priority--, job.start, [&](Thread& /*thread*/) {
                nest(job, 0);
                job.thread = nullptr;
            });
        }
        stage.play();
    }
    EXPECT_GT(inherited, 200);
}

}  // namespace
}  // namespace rtjvm
