#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/work.h"

struct zip;

namespace rtjvm::classfile {

struct Libzip;

/// A jar or zip, read through libzip. Anything may stand in front of the archive, such as a
/// launch script. Failures are ClassPathErrors.
class ZipArchive {
public:
    explicit ZipArchive(std::string path);
    ZipArchive(const ZipArchive&) = delete;
    ZipArchive& operator=(const ZipArchive&) = delete;
    ~ZipArchive();

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::string_view name(std::size_t index) const;

    [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;

    /// Takes time in proportion to the archive unless the case is exact.
    [[nodiscard]] std::optional<std::size_t> findIgnoringCase(std::string_view wanted) const;

    /// Inflates in slices, charging `meter`. Several reads may be under way at once.
    [[nodiscard]] std::vector<std::uint8_t> read(std::size_t index, WorkMeter& meter) const;

private:
    std::string path_;
    std::unique_ptr<const Libzip> libzip_;
    zip* archive_ = nullptr;
    /// Of two entries with one name, libzip would find the first, but java takes the last.
    std::unordered_map<std::string_view, std::size_t> indices_;
};

}  // namespace rtjvm::classfile
