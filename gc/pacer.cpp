#include "gc/pacer.h"

#include <algorithm>
#include <utility>

#include "gc/heap.h"

namespace rtjvm::gc {
namespace {

double perByte(Work work, std::size_t bytes) {
    return static_cast<double>(work) / static_cast<double>(bytes);
}

constexpr std::size_t minus(std::size_t from, std::size_t amount) {
    return from - std::min(from, amount);
}

}  // namespace

Pacer::Pacer(const Heap& heap) : heap_(heap) { reset(); }

void Pacer::reset() {
    trigger_ = heap_.limit() / (heap_.traits().spaces + 1);
    largest_ = {};
    earlierRepeated_ = 0;
    earlierLive_ = 0;
}

void Pacer::noteRequest(std::size_t bytes) {
    lastRequest_ = bytes;
    largest_ = {std::max(largest_[0], bytes), std::max(largest_[1], std::min(largest_[0], bytes))};
    if (bytes >= repeatedRequest() / 2) {
        drawnAtRepeat_ = heap_.collector().drawn().bytes;
    }
}

/// A size that has been asked for only once says little about what comes next.
std::size_t Pacer::repeatedRequest() const { return std::max(largest_[1], earlierRepeated_); }

/// Arrays that a program makes only as it starts must not hurry the cycles that follow.
std::size_t Pacer::imminentRequest() const {
    constexpr std::size_t kPatience = 8;
    const std::size_t repeated = repeatedRequest();
    return minus(heap_.collector().drawn().bytes, drawnAtRepeat_) < kPatience * repeated ? repeated
                                                                                         : 0;
}

std::size_t Pacer::room(std::size_t bytes, std::size_t reserved) const {
    const Collector& collector = heap_.collector();
    if (reserved <= kMaxSmallBytes) {
        return collector.roomFor(bytes);
    }
    return std::min(collector.roomFor(bytes), minus(collector.roomFor(reserved), reserved));
}

bool Pacer::canGrow() const { return heap_.capacity() < heap_.limit(); }

std::size_t Pacer::drawnInCycle() const {
    return heap_.collector().drawn().bytes - heap_.cycle().drawnAtStart;
}

bool Pacer::wantsCycle(std::size_t bytes) const {
    if (canGrow() && heap_.collector().usedBytes() + bytes > heap_.capacity()) {
        return true;
    }
    if (heap_.traits().stopsTheWorld && !startsEarly_) {
        return false;
    }
    return room(bytes, repeatedRequest()) < trigger_ + bytes;
}

void Pacer::cycleStarted() {
    const CycleRecord& last = heap_.lastCycle();
    runway_ = room(std::max(lastRequest_, kGranule), imminentRequest());
    if (canGrow()) {
        // Overrunning this costs no forced completion, but the resident size would run away.
        runway_ = std::min(runway_, minus(heap_.capacity(), last.live.bytes));
    }
    worstWork_ = std::max(static_cast<Work>(heap_.cycle().usedAtStart / kWorstBytesPerWork),
                          last.work + (last.work / 4));
    likelyWork_ = last.work == 0 ? worstWork_ / 2 : last.work + (last.work / 8);
}

void Pacer::cycleEnded() {
    earlierRepeated_ = largest_[1];
    largest_ = {};
    if (heap_.traits().spaces > 1) {
        // Starting on an empty space gives the same runway however late it is done, unless the
        // live data is growing.
        const std::size_t live = heap_.lastCycle().live.bytes;
        const bool grew = live > std::exchange(earlierLive_, live) + (heap_.limit() / 16);
        trigger_ = std::max(4 * heap_.bufferBytes(), grew ? minus(heap_.limit(), live) / 3 : 0);
        return;
    }
    // What was allocated during the cycle is freed only by the next one. So two runways must fit.
    const std::size_t available = minus(heap_.limit(), minus(heap_.usedBytes(), drawnInCycle()));
    trigger_ =
        startsEarly_ ? available / 2 : std::clamp(2 * drawnInCycle(), available / 4, available / 2);
}

Pacer::Rates Pacer::rates(std::size_t bytes) const {
    const Work done = heap_.cycle().work;
    const Work worstLeft = std::max({worstWork_ - done, done / 2, Work{kWorkChunk}});
    const auto leftOf = [&](std::size_t plan) {
        return std::max(minus(plan, drawnInCycle()), plan / 8);
    };
    const auto safeWithin = [&](std::size_t space) {
        return perByte(worstLeft, std::max(space / 4 * 3, bytes));
    };
    const std::size_t realRoom = room(bytes, imminentRequest());
    const std::size_t roomLeft = canGrow() ? std::min(realRoom, leftOf(runway_)) : realRoom;
    Rates rates{.tax = safeWithin(std::min(roomLeft, leftOf(canGrow() ? runway_ / 2 : runway_))),
                .urgent = safeWithin(roomLeft)};
    if (bytes > 2 * repeatedRequest() + heap_.bufferBytes()) {
        // An array like no other sets no pace. The next rates allow for the room that it took.
        rates.urgent = 0;
    } else if (const std::size_t spare = minus(roomLeft, runway_ / 4); spare > bytes) {
        // The last quarter of the runway is kept for the case that the forecast is too low.
        const Work likelyLeft = std::max(likelyWork_ - done, worstLeft / 8);
        rates.urgent = std::min(rates.urgent, perByte(likelyLeft, spare));
    }
    return rates;
}

double Pacer::neededWorkPerByte() const {
    if (heap_.isCollecting()) {
        return rates(kGranule).tax;
    }
    const std::size_t runway =
        std::max(minus(heap_.capacity(), heap_.lastCycle().live.bytes) / 2, kGranule);
    return static_cast<double>(minus(heap_.capacity(), runway)) /
           static_cast<double>(runway * kWorstBytesPerWork);
}

}  // namespace rtjvm::gc
