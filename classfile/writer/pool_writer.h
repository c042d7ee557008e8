#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "classfile/constant_pool.h"

namespace rtjvm::classfile {

/// Builds a constant pool. Each method gives an entry's index, adding the entry if it is new.
/// Text is modified UTF-8.
class PoolWriter {
public:
    std::uint16_t utf8(std::string_view text);
    std::uint16_t intValue(std::int32_t value);
    std::uint16_t floatValue(float value);
    std::uint16_t longValue(std::int64_t value);
    std::uint16_t doubleValue(double value);
    std::uint16_t string(std::string_view text);
    std::uint16_t className(std::string_view name);
    std::uint16_t nameAndType(std::string_view name, std::string_view descriptor);
    /// The tag is kFieldref, kMethodref or kInterfaceMethodref.
    std::uint16_t member(Tag tag, std::string_view owner, std::string_view name,
                         std::string_view descriptor);
    std::uint16_t methodHandle(ReferenceKind kind, std::uint16_t memberIndex);
    std::uint16_t methodType(std::string_view descriptor);
    /// The tag is kDynamic or kInvokeDynamic.
    std::uint16_t dynamic(Tag tag, std::uint16_t bootstrapIndex, std::string_view name,
                          std::string_view descriptor);

    /// An entry that consists of any 16-bit numbers.
    std::uint16_t entry(Tag tag, std::initializer_list<std::uint64_t> numbers);

    void writeTo(std::vector<std::uint8_t>& out) const;

private:
    std::uint16_t intern(const std::vector<std::uint8_t>& encoded);

    std::uint16_t nextIndex_ = 1;
    std::vector<std::uint8_t> entries_;
    std::map<std::string, std::uint16_t> indices_;
};

}  // namespace rtjvm::classfile
