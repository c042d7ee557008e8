#pragma once

#include <cstddef>
#include <memory>

#include "gc/barrier_policy.h"
#include "memarea/address_space.h"

namespace rtjvm {

namespace gc {
class Heap;
}

class Areas;
class CollectorDriver;
class Vm;

/// The address space, the heap in it, and what decides when the collector runs.
class Memory {
public:
    /// Needs the VM's options and scheduler. Throws std::exception, with a message for the user, if
    /// the options cannot be met.
    explicit Memory(Vm& vm);
    Memory(const Memory&) = delete;
    Memory& operator=(const Memory&) = delete;
    ~Memory();

    [[nodiscard]] std::byte* base() const { return space_.base(); }

    /// Zeroed, 8-byte aligned and never freed. Throws std::bad_alloc when the zone is full.
    void* allocateMetadata(std::size_t bytes) { return space_.allocateMetadata(bytes); }
    [[nodiscard]] std::size_t metadataBytes() const { return space_.metadataBytes(); }

    /// For gc::withPolicy.
    [[nodiscard]] gc::Barriers barriers() const;

    /// Connects the barriers and the collector to the immortal and scoped areas, once they exist.
    void attach(Areas& areas);

    [[nodiscard]] gc::Heap& heap() const { return *heap_; }
    [[nodiscard]] CollectorDriver& driver() const { return *driver_; }

private:
    class World;

    AddressSpace space_;
    std::unique_ptr<World> world_;
    std::unique_ptr<gc::Heap> heap_;
    std::unique_ptr<CollectorDriver> driver_;
};

}  // namespace rtjvm
