#include "vm/areas/make_areas.h"

#include "memarea/areas.h"
#include "vm/memory.h"
#include "vm/options.h"
#include "vm/vm.h"

namespace rtjvm {

std::unique_ptr<Areas> makeAreas(Vm& vm) {
    const Options& options = vm.options();
    AreasConfig config;
    config.base = vm.memory().base();
    config.scopedLimit = options.scopedSize.value_or(config.scopedLimit);
    config.immortalLimit = options.immortalSize.value_or(config.immortalLimit);
    if (options.scopeParent == Options::ScopeParent::kCreation) {
        config.parentRule = ParentRule::kCreation;
    }
    auto areas = std::make_unique<Areas>(config);
    vm.memory().attach(*areas);
    return areas;
}

}  // namespace rtjvm
