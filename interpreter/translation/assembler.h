#pragma once

#include <cstdint>
#include <vector>

#include "interpreter/code.h"
#include "interpreter/translation/reference_set.h"

namespace rtjvm::interpreter {

enum class Label : std::uint32_t {};
inline constexpr Label kNoLabel{~0U};

/// The fields of an Instruction.
struct Operands {
    std::uint16_t a = 0;
    std::uint16_t b = 0;
    std::int32_t c = 0;
    std::int64_t bits = 0;
};

/// An instruction that has no address yet.
struct Draft {
    Operands operands;
    Site site;
    Label target = kNoLabel;
    /// Placed after all the others, so that it does not come between ops that could fuse.
    bool isCold = false;
    /// Slot `b` is an operand that nothing reads afterwards.
    bool consumesB = false;
};

/// Collects a method's instructions, noting with each where it comes from and which slots hold
/// references before it runs.
class Assembler {
public:
    explicit Assembler(Code& code);

    /// Growing would move all the drafts in one step, which nothing could preempt.
    void reserve(std::size_t drafts) { drafts_.reserve(drafts); }

    Label newLabel();
    /// The label stands for the next instruction that is emitted in the present section.
    void bind(Label label);

    /// Each returns the draft's index.
    std::uint32_t emit(Op op, Operands operands, Label target = kNoLabel);
    std::uint32_t emitUnlinked(Op linkedOp, Operands operands);

    [[nodiscard]] Draft& draft(std::uint32_t index) { return drafts_[index]; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(drafts_.size()); }

    /// Puts the drafts in their final order, after one for the header. From here on a Draft's
    /// target is a position in the result.
    std::vector<Draft> finish();
    /// Valid after `finish`.
    [[nodiscard]] std::uint32_t positionOf(Label label) const;

    const Origin* origin = nullptr;
    std::uint16_t pc = 0;
    bool isCold = false;
    ReferenceSet references;

private:
    struct Place {
        /// Counted within the section.
        std::uint32_t index = 0;
        bool isCold = false;
    };

    std::uint32_t currentMap();

    Code& code_;
    std::vector<Draft> drafts_;
    std::vector<Place> labels_;
    std::uint32_t coldCount_ = 0;
    std::uint32_t lastMap_ = 0;
};

}  // namespace rtjvm::interpreter
