#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rtjvm::classfile {

/// The main section of a jar's META-INF/MANIFEST.MF.
class Manifest {
public:
    Manifest() = default;

    /// Takes any line ends and a missing last one, and passes over lines that are no attribute.
    explicit Manifest(std::string_view bytes);

    /// Names match in any case. Of two attributes with one name, the later counts.
    [[nodiscard]] std::optional<std::string_view> value(std::string_view name) const;

    /// The files and folders that the URLs of Class-Path name, for a jar that stands in `folder`.
    /// URLs of other schemes than file: are left out.
    [[nodiscard]] std::vector<std::string> classPath(std::string_view folder) const;

    [[nodiscard]] bool isMultiRelease() const;

private:
    std::vector<std::pair<std::string, std::string>> attributes_;
};

}  // namespace rtjvm::classfile
