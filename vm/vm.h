#pragma once

#include <cstddef>
#include <memory>

#include "support/function_ref.h"
#include "vm/engine.h"
#include "vm/natives.h"

namespace rtjvm {

struct CoreClasses;
struct Options;
class Areas;
class ClassRegistry;
class Memory;
class Scheduler;
class StringTable;

/// One Java virtual machine. It only owns its parts and brings them up in order; a process may
/// have several.
class Vm {
public:
    /// Throws std::exception, with a message for the user, if the options cannot be met.
    Vm(Options options, EngineFactory makeEngine, NativeFinder nativeFinder);
    Vm(const Vm&) = delete;
    Vm& operator=(const Vm&) = delete;
    ~Vm();

    /// Boots the library on the main thread and runs `main` there. Returns the exit code once the
    /// program has ended. A JavaException that leaves `main` is an uncaught exception. Call once.
    int run(FunctionRef<void(Thread&)> main);

    /// The start of the address space that a Ref or a ClassId counts from.
    [[nodiscard]] std::byte* base() const { return base_; }

    [[nodiscard]] const Options& options() const { return *options_; }
    [[nodiscard]] Memory& memory() const { return *memory_; }
    [[nodiscard]] Areas& areas() const { return *areas_; }
    [[nodiscard]] ClassRegistry& classes() const { return *classes_; }
    [[nodiscard]] const CoreClasses& core() const { return *core_; }
    [[nodiscard]] StringTable& strings() const { return *strings_; }
    [[nodiscard]] Engine& engine() const { return *engine_; }
    [[nodiscard]] Scheduler& scheduler() const { return *scheduler_; }

    /// Null unless the method belongs to the library and has C++ code.
    [[nodiscard]] const NativeMethod* findNative(const Method& method) const;

    /// This VM's one instance of T, made on first use from the Vm or from nothing. Natives keep
    /// their state here, in place of globals.
    template <class T>
    T& state() {
        // Its address tells the types apart.
        static constexpr char kKey = 0;
        for (StateEntry* entry = states_.get(); entry != nullptr; entry = entry->next.get()) {
            if (entry->key == &kKey) {
                return static_cast<StateOf<T>*>(entry)->value;
            }
        }
        auto entry = std::make_unique<StateOf<T>>(*this);
        T& value = entry->value;
        entry->key = &kKey;
        entry->next = std::move(states_);
        states_ = std::move(entry);
        return value;
    }

private:
    struct StateEntry {
        virtual ~StateEntry() = default;
        const void* key = nullptr;
        std::unique_ptr<StateEntry> next;
    };

    template <class T>
    struct StateOf : StateEntry {
        explicit StateOf(Vm& vm)
            requires std::is_constructible_v<T, Vm&>
            : value(vm) {}
        explicit StateOf(Vm& /*vm*/) : value() {}
        T value;
    };

    std::byte* base_ = nullptr;
    const CoreClasses* core_ = nullptr;
    NativeFinder findNative_;
    std::unique_ptr<const Options> options_;
    std::unique_ptr<Scheduler> scheduler_;
    std::unique_ptr<Memory> memory_;
    std::unique_ptr<Areas> areas_;
    std::unique_ptr<ClassRegistry> classes_;
    std::unique_ptr<StringTable> strings_;
    std::unique_ptr<Engine> engine_;
    std::unique_ptr<StateEntry> states_;
};

}  // namespace rtjvm
