// The worked examples of Schoeberl's paper and of the KVM thesis.

#include <gtest/gtest.h>

#include "analysis/regression.h"
#include "task_sets.h"

namespace rtjvm::analysis {
namespace {

/// In milliseconds; -1 for a task that is late.
std::vector<double> responsesOf(const Plan& plan) {
    std::vector<double> responses;
    for (const Timing& task : plan.tasks) {
        responses.push_back(task.response ? static_cast<double>(*task.response) / kMillisecond
                                          : -1);
    }
    return responses;
}

TEST(Schoeberl, FirstExperiment) {
    TaskSet set = sampleSet("schoeberl-1");
    const Plan plan = planFor(set);
    EXPECT_TRUE(plan.safe());
    EXPECT_EQ(plan.longestPeriod, 77 * kMillisecond);
    EXPECT_NEAR(plan.utilization, 0.643, 0.0005);
    EXPECT_NEAR(plan.utilizationBound, 0.780, 0.0005);
    EXPECT_EQ(responsesOf(plan), (std::vector<double>{1, 4}));
    EXPECT_EQ(plan.cycleResponse, 25 * kMillisecond);
    set.collector->kind = CollectorKind::kMarkCompact;
    EXPECT_EQ(planFor(set).longestPeriod, 84'500 * kMicrosecond);
}

TEST(Schoeberl, ProducerAndConsumer) {
    TaskSet set = sampleSet("schoeberl-2");
    const Plan plan = planFor(set);
    EXPECT_TRUE(plan.safe());
    EXPECT_EQ(plan.longestPeriod, 55 * kMillisecond);
    EXPECT_NEAR(plan.utilization, 0.685, 0.0005);
    EXPECT_NEAR(plan.utilizationBound, 0.757, 0.0005);
    EXPECT_EQ(responsesOf(plan), (std::vector<double>{0.5, 3.5, 6}));
    EXPECT_EQ(plan.cycleResponse, 26 * kMillisecond);
    set.collector->kind = CollectorKind::kMarkCompact;
    EXPECT_EQ(planFor(set).longestPeriod, 73'500 * kMicrosecond);
}

TEST(Thesis, ResponsesPassWhereTheUtilisationBoundFails) {
    TaskSet set{{{"a", 100 * kMillisecond, 20 * kMillisecond},
                 {"b", 150 * kMillisecond, 40 * kMillisecond},
                 {"c", 350 * kMillisecond, 100 * kMillisecond}}};
    EXPECT_NEAR(planFor(set).utilization, 0.752, 0.0005);
    EXPECT_EQ(responsesOf(planFor(set)), (std::vector<double>{20, 60, 240}));
    set.tasks[0].cost = 40 * kMillisecond;
    const Plan plan = planFor(set);
    EXPECT_GT(plan.utilization, plan.utilizationBound);
    EXPECT_EQ(responsesOf(plan), (std::vector<double>{40, 80, 300}));
}

TEST(Thesis, SporadicServers) {
    struct Example {
        const char* name;
        double utilization;
        double lastResponse;
        Nanoseconds cycleMillis;
        Bytes reserve;
        bool memorySafe;
    };
    for (const Example& example : {Example{"server-1", 0.943, 168, 300, 121500, false},
                                   Example{"server-2", 0.745, 79, 120, 37125, true},
                                   Example{"server-3", 1.008, -1, 310, 142425, false}}) {
        SCOPED_TRACE(example.name);
        const Plan plan = planFor(sampleSet(example.name));
        EXPECT_NEAR(plan.utilization, example.utilization, 0.0005);
        EXPECT_EQ(responsesOf(plan).back(), example.lastResponse);
        EXPECT_EQ(plan.schedulable, example.lastResponse > 0);
        EXPECT_EQ(plan.cycleResponse, example.cycleMillis * kMillisecond);
        EXPECT_EQ(plan.reserveNeeded, example.reserve);
        EXPECT_EQ(plan.memorySafe, example.memorySafe);
    }
}

TEST(Thesis, RegressionRecoversItsCycleModel) {
    const Fit model{{-2.16, 5.17e-5, 0.005, 0.004}};
    std::vector<Sample> samples;
    RandomSets random(1);
    for (int count = 0; count < 20; ++count) {
        const auto draw = [&](int most) { return static_cast<double>(random.between(1, most)); };
        const std::vector<double> inputs{draw(450'000), draw(3000), draw(9000)};
        samples.push_back({inputs, model.at(inputs)});
    }
    const Fit fit = fitLinear(samples);
    EXPECT_NEAR(fit.at(std::vector<double>{200'000, 1013, 4051}), 29.449, 1e-6);
    EXPECT_NEAR(fit.rSquared, 1, 1e-9);
    EXPECT_THROW(fitLinear(std::span(samples).first(3)), std::invalid_argument);
}

}  // namespace
}  // namespace rtjvm::analysis
