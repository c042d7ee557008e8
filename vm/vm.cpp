#include "vm/vm.h"

#include <utility>

#include "memarea/areas.h"
#include "vm/areas/make_areas.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/invoke/recipe.h"
#include "vm/java_threads.h"
#include "vm/loading/registry.h"
#include "vm/memory.h"
#include "vm/options.h"
#include "vm/scheduler.h"
#include "vm/string_table.h"

namespace rtjvm {

Vm::Vm(Options options, EngineFactory makeEngine, NativeFinder nativeFinder)
    : findNative_(nativeFinder), options_(std::make_unique<Options>(std::move(options))) {
    scheduler_ = std::make_unique<Scheduler>(*this);
    memory_ = std::make_unique<Memory>(*this);
    base_ = memory_->base();
    areas_ = makeAreas(*this);
    classes_ = std::make_unique<ClassRegistry>(*this);
    core_ = &classes_->core;
    strings_ = std::make_unique<StringTable>(*memory_);
    engine_ = makeEngine(*this);
}

Vm::~Vm() = default;

int Vm::run(FunctionRef<void(Thread&)> main) {
    return runProgram(*this, [&](Thread& thread) {
        loadCoreClasses(thread);
        initialize(thread, *core_->string);
        reserveErrors(thread);
        main(thread);
    });
}

const NativeMethod* Vm::findNative(const Method& method) const {
    if (method.owner->isGenerated) {
        return method.isNative() ? &followRecipeNative() : nullptr;
    }
    return method.owner->isLibrary ? findNative_(method) : nullptr;
}

}  // namespace rtjvm
