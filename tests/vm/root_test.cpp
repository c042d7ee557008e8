#include "vm/root.h"

#include <gtest/gtest.h>

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "test_vm.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

/// The objects that `action` turns grey if it runs while a cycle marks.
std::vector<Ref> shadedBy(Vm& vm, FunctionRef<void()> action) {
    gc::FastPaths& fast = gc::fastPaths(vm.base());
    std::array<Ref, 4> grey{};
    Ref* const collectorsTop = std::exchange(fast.shading.greyTop, grey.data());
    fast.marking = true;
    action();
    fast.marking = false;
    return {grey.data(), std::exchange(fast.shading.greyTop, collectorsTop)};
}

TEST(Root, ShadesWhatItTakesAndWhatItLetsGo) {
    Vm vm = makeTestVm();
    vm.run([&](Thread& thread) {
        const auto whiteObject = [&] { return newObject(thread, *vm.core().object); };
        const Ref first = whiteObject();
        const Ref replaced = whiteObject();
        const Ref assigned = whiteObject();
        const Ref last = whiteObject();

        std::optional<Root> root;
        EXPECT_EQ(shadedBy(vm, [&] { root.emplace(thread, first); }), std::vector{first});
        *root = replaced;
        EXPECT_EQ(shadedBy(vm, [&] { *root = assigned; }), (std::vector{replaced, assigned}));
        *root = last;
        EXPECT_EQ(shadedBy(vm, [&] { root.reset(); }), std::vector{last});
    });
}

}  // namespace
}  // namespace rtjvm
