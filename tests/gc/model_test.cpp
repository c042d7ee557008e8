// Random mutation of a random graph, between random slices of collection, against a plain copy of
// the graph in which reachability is easy to work out.

#include <rapidcheck.h>

#include <map>
#include <set>
#include <sstream>
#include <vector>

#include "fake_world.h"

namespace rtjvm::gc {
namespace {

class GraphModel {
public:
    explicit GraphModel(const Variant& variant) : world_(variant, kSpaceBytes) {
        statics_ = world_.makeIn(world_.areas.immortal(), world_.pair);
        nodes_[statics_].slots.resize(2);
    }

    /// The digits of the number choose an action and its operands.
    void act(std::uint64_t choices) {
        choices_ = choices;
        auto& registers = world_.stacks.threads.at(choose(FakeStacks::kThreads));
        Ref& target = registers.at(choose(FakeStacks::kRegisters));
        const Ref other = registers.at(choose(FakeStacks::kRegisters));
        const Ref holder = other == kNull ? statics_ : other;
        switch (choose(12)) {
            case 0:
            case 1: target = allocate(other); break;
            case 2:
            case 3: target = load(holder); break;
            case 4:
            case 5: store(holder, target); break;
            case 6: store(holder, std::exchange(target, kNull)); break;
            case 7: target = take(holder); break;
            case 8: target = kNull; break;
            default: step(); break;
        }
    }

    /// The heap holds exactly what can be reached, and all of it is intact.
    void checkAtRest() {
        world_.collect();
        const std::set<Ref> live = reachable();
        RC_ASSERT(world_.heap.lastCycle().live.objects == live.size() - 1);
        for (const Ref object : live) {
            const Node& node = nodes_.at(object);
            if (node.isWeak) {
                RC_ASSERT((world_.load(object, 0) != kNull) == live.contains(node.referent));
            }
        }
        checkContents();
    }

private:
    static constexpr std::size_t kSpaceBytes = 96 << 10;

    struct Node {
        std::vector<Ref> slots;
        std::vector<std::int32_t> numbers;
        bool isWeak = false;
        Ref referent = kNull;
    };

    std::size_t choose(std::size_t count) {
        return std::exchange(choices_, choices_ / count) % count;
    }

    /// Long arrays are used at their ends and in the middle, so that loads meet earlier stores.
    std::size_t chooseIndex(std::size_t length) { return choose(3) * (length - 1) / 2; }

    Ref allocate(Ref child) {
        const std::array layouts{&world_.pair, &world_.pair,       &world_.widePair,
                                 &world_.weak, &world_.references, &world_.ints};
        const Layout& layout = *layouts.at(choose(layouts.size()));
        const std::size_t length = 1 + (choose(3) == 0 ? choose(1500) : choose(70));
        Ref object = world_.tryMake(layout, length);
        if (object == kNull) {
            world_.collect();
            object = world_.tryMake(layout, length);
        }
        if (object != kNull) {
            describe(object, layout, length, child);
        }
        return object;
    }

    void describe(Ref object, const Layout& layout, std::size_t length, Ref child) {
        // The name is free again, so whatever had it is gone.
        for (auto& [name, node] : nodes_) {
            node.referent = node.referent == object ? kNull : node.referent;
        }
        Node& node = nodes_[object] = {};
        if (&layout == &world_.ints) {
            node.numbers.resize(length);
        } else if (&layout == &world_.weak) {
            node = {.slots = {}, .numbers = {}, .isWeak = true, .referent = child};
            world_.store(object, 0, child);
        } else {
            node.slots.resize(layout.isArray() ? length : 2);
            store(object, child);
        }
    }

    Ref load(Ref holder) {
        const Node& node = nodes_.at(holder);
        if (node.isWeak) {
            const Ref referent = world_.heap.references().get(holder);
            RC_ASSERT(referent == node.referent ||
                      (referent == kNull && !reachable().contains(node.referent)));
            return referent;
        }
        if (node.slots.empty()) {
            return statics_;
        }
        const std::size_t slot = chooseIndex(node.slots.size());
        RC_ASSERT(world_.load(holder, slot) == node.slots[slot]);
        return node.slots[slot];
    }

    /// Moves a reference from the heap to a register: what the deletion barrier is for.
    Ref take(Ref holder) {
        const std::uint64_t choices = choices_;
        const Ref value = load(holder);
        choices_ = choices;
        store(holder, kNull);
        return value;
    }

    void store(Ref holder, Ref value) {
        Node& node = nodes_.at(holder);
        if (!node.slots.empty()) {
            const std::size_t slot = chooseIndex(node.slots.size());
            world_.store(holder, slot, node.slots[slot] = value);
        } else if (!node.numbers.empty()) {
            const std::size_t index = chooseIndex(node.numbers.size());
            world_.storeInt(holder, index, ++node.numbers[index]);
        }
    }

    void step() {
        if (world_.heap.traits().stopsTheWorld) {
            world_.collect();
        } else if (world_.heap.isCollecting()) {
            const bool isMarking = world_.heap.phase() < Phase::kSweeping;
            world_.heap.advance(static_cast<Work>(1 + choose(isMarking ? 12 : 300)));
        } else {
            checkContents();
            world_.heap.startCycle();
        }
    }

    [[nodiscard]] std::set<Ref> reachable() const {
        std::set<Ref> found;
        std::vector<Ref> pending{statics_};
        world_.stacks.forEachReference([&](Ref object) { pending.push_back(object); });
        while (!pending.empty()) {
            const Ref object = pending.back();
            pending.pop_back();
            if (object != kNull && found.insert(object).second) {
                const std::vector<Ref>& slots = nodes_.at(object).slots;
                for (std::size_t part = 0; part < 3 && !slots.empty(); ++part) {
                    pending.push_back(slots[part * (slots.size() - 1) / 2]);
                }
            }
        }
        return found;
    }

    void checkContents() const {
        for (const Ref object : reachable()) {
            const Node& node = nodes_.at(object);
            const std::byte* data =
                world_.bodyOf(object) + (layoutOf(world_.base(), object).isArray()
                                             ? firstElementOffset(4)
                                             : kFirstFieldOffset);
            RC_ASSERT(std::ranges::equal(
                node.slots, std::span(reinterpret_cast<const Ref*>(data), node.slots.size())));
            RC_ASSERT(std::ranges::equal(
                node.numbers,
                std::span(reinterpret_cast<const std::int32_t*>(data), node.numbers.size())));
        }
    }

    FakeWorld world_;
    Ref statics_;
    std::map<Ref, Node> nodes_;
    std::uint64_t choices_ = 0;
};

class RandomGraphs : public testing::TestWithParam<Variant> {};

TEST_P(RandomGraphs, KeepExactlyWhatIsReachable) {
    constexpr int kActionsPerSize = 40;
    const auto property = [] {
        const auto choices = rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
        GraphModel model(GetParam());
        for (const std::uint64_t action : *rc::gen::scale(
                 kActionsPerSize, rc::gen::container<std::vector<std::uint64_t>>(choices))) {
            model.act(action);
        }
        model.checkAtRest();
    };
    rc::detail::TestParams params;
    params.seed = 1;
    params.maxSuccess = 30;
    params.disableShrinking = true;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

INSTANTIATE_TEST_SUITE_P(Collectors, RandomGraphs, testing::ValuesIn(allVariants()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace rtjvm::gc
