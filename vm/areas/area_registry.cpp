#include "vm/areas/area_registry.h"

#include <algorithm>

#include "vm/areas/entering.h"
#include "vm/objects.h"

namespace rtjvm {

AreaRegistry::AreaRegistry(Vm& vm)
    : vm_(vm), unscoped_{&vm.areas().heap(), &vm.areas().immortal()} {
    vm.scheduler().addObserver(*this);
}

Area* AreaRegistry::find(AreaId id) const {
    if (id < 0) {
        return unscoped_[static_cast<std::size_t>(-id - 1)];
    }
    return vm_.areas().findScope(static_cast<ScopeId>(id));
}

AreaId AreaRegistry::idOf(const Area& area) const {
    if (area.isScoped()) {
        return static_cast<const Scope&>(area).id();
    }
    const auto place = std::find(unscoped_.begin(), unscoped_.end(), &area);
    return static_cast<AreaId>(unscoped_.begin() - place) - 1;
}

AreaId AreaRegistry::addImmortal(Area& area) {
    unscoped_.push_back(&area);
    return idOf(area);
}

ScopeRecord& AreaRegistry::recordOf(const Scope& scope) {
    while (scopes_.size() <= scope.id()) {
        scopes_.emplace_back(vm_);
    }
    return scopes_[scope.id()];
}

ThreadAreas& AreaRegistry::attach(Thread& thread, Area& bottom) {
    threads_.resize(std::max<std::size_t>(threads_.size(), thread.id() + 1U));
    std::unique_ptr<ThreadAreas>& areas = threads_[thread.id()];
    areas = std::make_unique<ThreadAreas>(vm_, bottom);
    thread.scopes = areas.get();
    return *areas;
}

void AreaRegistry::threadEnding(Thread& thread) {
    if (thread.scopes == nullptr) {
        return;
    }
    leaveAreas(thread, 1);
    thread.scopes = nullptr;
    thread.mutator().metered = false;
    threads_[thread.id()].reset();
}

ThreadAreas& areasOf(Thread& thread) {
    if (thread.scopes == nullptr) [[unlikely]] {
        Areas& areas = thread.vm().areas();
        areaRegistry(thread).attach(thread, thread.isNoHeap() ? areas.immortal() : areas.heap());
    }
    return static_cast<ThreadAreas&>(*thread.scopes);
}

}  // namespace rtjvm
