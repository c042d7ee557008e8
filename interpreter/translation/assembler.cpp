#include "interpreter/translation/assembler.h"

#include <algorithm>
#include <iterator>

namespace rtjvm::interpreter {

Assembler::Assembler(Code& code) : code_(code) {
    constexpr std::size_t kTypicalSize = 32;
    drafts_.reserve(kTypicalSize);
    code_.maps.reserve(kTypicalSize);
    code_.maps.push_back(0);
    drafts_.emplace_back();
}

Label Assembler::newLabel() {
    labels_.emplace_back();
    return static_cast<Label>(labels_.size() - 1);
}

void Assembler::bind(Label label) {
    labels_[static_cast<std::size_t>(label)] = {isCold ? coldCount_ : size() - coldCount_, isCold};
}

std::uint32_t Assembler::emit(Op op, Operands operands, Label target) {
    drafts_.push_back({operands, Site{origin, currentMap(), pc, op, op}, target, isCold});
    coldCount_ += isCold ? 1 : 0;
    return size() - 1;
}

std::uint32_t Assembler::emitUnlinked(Op linkedOp, Operands operands) {
    const std::uint32_t index = emit(linkedOp, operands);
    drafts_[index].site.op = Op::Link;
    return index;
}

std::uint32_t Assembler::currentMap() {
    std::vector<std::uint32_t>& maps = code_.maps;
    const std::span<const std::uint32_t> words = references.words();
    if (!std::equal(words.begin(), words.end(), maps.begin() + lastMap_ + 1, maps.end())) {
        lastMap_ = static_cast<std::uint32_t>(maps.size());
        maps.push_back(static_cast<std::uint32_t>(words.size()));
        maps.insert(maps.end(), words.begin(), words.end());
    }
    return lastMap_;
}

std::uint32_t Assembler::positionOf(Label label) const {
    const Place& place = labels_[static_cast<std::size_t>(label)];
    return place.isCold ? code_.size - coldCount_ + place.index : place.index;
}

std::vector<Draft> Assembler::finish() {
    code_.size = size();
    if (coldCount_ > 0) {
        std::vector<Draft> cold;
        std::ranges::copy_if(drafts_, std::back_inserter(cold), &Draft::isCold);
        std::erase_if(drafts_, [](const Draft& each) { return each.isCold; });
        drafts_.insert(drafts_.end(), cold.begin(), cold.end());
    }
    for (Draft& each : drafts_) {
        if (each.target != kNoLabel) {
            each.target = static_cast<Label>(positionOf(each.target));
        }
    }
    for (Origin& each : code_.origins) {
        for (Catch& handler : each.catches) {
            handler.position = positionOf(static_cast<Label>(handler.position));
        }
    }
    drafts_[0].site.origin = &code_.origins.front();
    return std::move(drafts_);
}

}  // namespace rtjvm::interpreter
