#include "classfile/writer/pool_writer.h"

#include <bit>
#include <limits>

namespace rtjvm::classfile {
namespace {

constexpr std::size_t kLargestU2 = std::numeric_limits<std::uint16_t>::max();

}  // namespace

std::uint16_t PoolWriter::utf8(std::string_view text) {
    if (text.size() > kLargestU2) {
        throwFormatError({"A constant cannot have more than 65535 bytes of text"});
    }
    std::vector<std::uint8_t> encoded{static_cast<std::uint8_t>(Tag::kUtf8)};
    appendU2(encoded, text.size());
    encoded.insert(encoded.end(), text.begin(), text.end());
    return intern(encoded);
}

std::uint16_t PoolWriter::intValue(std::int32_t value) {
    const auto bits = static_cast<std::uint32_t>(value);
    return entry(Tag::kInteger, {bits >> 16, bits});
}

std::uint16_t PoolWriter::floatValue(float value) {
    const auto bits = std::bit_cast<std::uint32_t>(value);
    return entry(Tag::kFloat, {bits >> 16, bits});
}

std::uint16_t PoolWriter::longValue(std::int64_t value) {
    const auto bits = static_cast<std::uint64_t>(value);
    return entry(Tag::kLong, {bits >> 48, bits >> 32, bits >> 16, bits});
}

std::uint16_t PoolWriter::doubleValue(double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value);
    return entry(Tag::kDouble, {bits >> 48, bits >> 32, bits >> 16, bits});
}

std::uint16_t PoolWriter::string(std::string_view text) {
    return entry(Tag::kString, {utf8(text)});
}

std::uint16_t PoolWriter::className(std::string_view name) {
    return entry(Tag::kClass, {utf8(name)});
}

std::uint16_t PoolWriter::nameAndType(std::string_view name, std::string_view descriptor) {
    return entry(Tag::kNameAndType, {utf8(name), utf8(descriptor)});
}

std::uint16_t PoolWriter::member(Tag tag, std::string_view owner, std::string_view name,
                                 std::string_view descriptor) {
    return entry(tag, {className(owner), nameAndType(name, descriptor)});
}

std::uint16_t PoolWriter::methodHandle(ReferenceKind kind, std::uint16_t memberIndex) {
    std::vector<std::uint8_t> encoded{static_cast<std::uint8_t>(Tag::kMethodHandle),
                                      static_cast<std::uint8_t>(kind)};
    appendU2(encoded, memberIndex);
    return intern(encoded);
}

std::uint16_t PoolWriter::methodType(std::string_view descriptor) {
    return entry(Tag::kMethodType, {utf8(descriptor)});
}

std::uint16_t PoolWriter::dynamic(Tag tag, std::uint16_t bootstrapIndex, std::string_view name,
                                  std::string_view descriptor) {
    return entry(tag, {bootstrapIndex, nameAndType(name, descriptor)});
}

std::uint16_t PoolWriter::entry(Tag tag, std::initializer_list<std::uint64_t> numbers) {
    std::vector<std::uint8_t> encoded{static_cast<std::uint8_t>(tag)};
    for (const std::uint64_t number : numbers) {
        appendU2(encoded, number);
    }
    return intern(encoded);
}

std::uint16_t PoolWriter::intern(const std::vector<std::uint8_t>& encoded) {
    const auto [place, isNew] = indices_.try_emplace({encoded.begin(), encoded.end()}, nextIndex_);
    if (isNew) {
        const Tag tag{encoded[0]};
        const std::size_t next = nextIndex_ + (tag == Tag::kLong || tag == Tag::kDouble ? 2U : 1U);
        if (next > kLargestU2) {
            throwFormatError({"A class cannot have more than 65534 constants"});
        }
        nextIndex_ = static_cast<std::uint16_t>(next);
        entries_.insert(entries_.end(), encoded.begin(), encoded.end());
    }
    return place->second;
}

void PoolWriter::writeTo(std::vector<std::uint8_t>& out) const {
    appendU2(out, nextIndex_);
    out.insert(out.end(), entries_.begin(), entries_.end());
}

}  // namespace rtjvm::classfile
