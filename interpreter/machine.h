#pragma once

// The machine that register code runs on.
//
// A thread's stack is one block. Slots grow up from its bottom and return records down from its
// top. A callee's frame starts at the caller's first argument, so a call copies nothing:
//
//     | locals | operands | arguments |                      | return records |
//     ^ caller's fp       | locals      | operands |  ->  <- ^ rp
//                         ^ fp

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "support/work.h"
#include "vm/value.h"

// Under this convention a handler saves no registers, since it never returns to another one.
#if __has_cpp_attribute(clang::preserve_none) && defined(__x86_64__) && !defined(RTJVM_SANITIZED)
#define RTJVM_HANDLER __attribute__((preserve_none))
#else
#define RTJVM_HANDLER
#endif

namespace rtjvm {
class Thread;
}

namespace rtjvm::interpreter {

struct Instruction;
struct ReturnRecord;
struct StackState;

/// Runs the instruction at `pc` and goes on to the next. The arguments are the members of Machine.
using Handler = RTJVM_HANDLER void (*)(Instruction* pc, Slot* fp, ReturnRecord* rp, Work countdown,
                                       std::byte* base, StackState* stack);

/// Each op says what it keeps in these fields. As a rule `a` is the slot that it writes, `b` and
/// `c` are the slots that it reads, and a constant or a cached look-up is in `c` or the union.
struct Instruction {
    Handler handler = nullptr;
    std::uint16_t a = 0;
    std::uint16_t b = 0;
    std::int32_t c = 0;
    union {
        std::int64_t bits = 0;
        Instruction* target;
        void* pointer;
    };

    /// `c`, where it names a slot. Read at the width of `a`, the compiler can tell them equal.
    [[nodiscard, gnu::always_inline]] std::uint16_t slotC() const {
        static_assert(std::endian::native == std::endian::little);
        std::uint16_t slot = 0;
        std::memcpy(&slot, &c, sizeof slot);
        return slot;
    }
};

/// A suspended caller.
struct ReturnRecord {
    Instruction* call;
    Slot* fp;
};

/// Whether the code that has this header can have a frame at `frame`.
[[gnu::always_inline]] inline bool hasRoom(const Slot* frame, const Instruction& header,
                                           const ReturnRecord* rp) {
    return reinterpret_cast<std::uintptr_t>(frame) + static_cast<std::uint32_t>(header.c) <=
           reinterpret_cast<std::uintptr_t>(rp);
}

/// The bits of a CallLeaf's `c`.
enum LeafShape : std::uint8_t { kLeafReturnsInt = 1, kLeafReturnsLong = 2, kLeafHasReceiver = 4 };

/// What handlers keep in processor registers.
struct Machine {
    Instruction* pc;
    Slot* fp;
    ReturnRecord* rp;
    Work countdown;
    std::byte* base;  ///< Of the address space that holds all objects.
    StackState* stack;

    template <class T>
    [[nodiscard, gnu::always_inline]] T read(std::uint32_t slot) const {
        return readSlot<T>(fp + slot);
    }

    template <class T>
    [[gnu::always_inline]] void write(std::uint32_t slot, T value) const {
        writeSlot(fp + slot, value);
    }
};

/// The part of a thread's stack that handlers see.
struct StackState {
    /// The registers, as last published: whenever anything but a handler runs, these are current.
    Machine machine{};
    /// The return barrier: the newest caller that the collector has still to scan.
    ReturnRecord* unscanned = nullptr;
    Thread* thread = nullptr;
    /// Where a build that cannot chain handlers goes on.
    Handler next = nullptr;
};

}  // namespace rtjvm::interpreter
