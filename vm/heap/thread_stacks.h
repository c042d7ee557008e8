#pragma once

#include <cstddef>

#include "gc/roots.h"
#include "vm/trace.h"

namespace rtjvm {

class Scheduler;

/// The scheduler's threads as roots, taken one at a time in the order of their ids.
class ThreadStacks final : public gc::Stacks {
public:
    explicit ThreadStacks(Scheduler& scheduler) : scheduler_(scheduler) {}

    void beginScan() override;
    bool scan(FunctionRef<void(Ref)> shade, Work& budget) override;
    void forEachReference(FunctionRef<void(Ref)> visit) const override;

private:
    Scheduler& scheduler_;
    std::size_t nextId_ = 0;
    std::size_t idLimit_ = 0;
    /// The thread whose scan has begun and not ended, by its number in the order of creation.
    Track scanning_ = Track::kCollector;
};

}  // namespace rtjvm
