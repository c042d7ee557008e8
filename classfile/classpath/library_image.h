#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/function_ref.h"

namespace rtjvm::classfile {

/// The class library: one mapped file of uncompressed classes and resources with a ready index, so
/// that opening it reads nothing and a look-up touches two pages.
///
///     [header][hash slots: hash, offset][record][record]...
///     record: [name length][contents length][name][contents], padded to 4 bytes
class LibraryImage {
public:
    using Bytes = std::span<const std::uint8_t>;

    struct File {
        std::string_view name;
        Bytes contents;
    };

    /// The file in which rtjvm-pack lists all the others, one a line.
    static constexpr std::string_view kListOfNames = "META-INF/names";

    /// Throws std::runtime_error if the file is missing, cut or no image.
    explicit LibraryImage(const std::string& path);
    LibraryImage(const LibraryImage&) = delete;
    LibraryImage& operator=(const LibraryImage&) = delete;
    ~LibraryImage();

    /// `name` is as in a jar: "java/util/currency.data". The bytes live as long as the image.
    [[nodiscard]] std::optional<Bytes> find(std::string_view name) const { return find(name, ""); }

    /// `name` is an internal name: "java/lang/Object".
    [[nodiscard]] std::optional<Bytes> findClass(std::string_view name) const {
        return find(name, ".class");
    }

    /// The JDK's module that a package of the library is from.
    [[nodiscard]] std::string_view moduleOf(std::string_view dottedPackage) const;

    /// Visits the files in the order in which they were written.
    void forEach(FunctionRef<void(const File&)> visit) const;

    /// Writes an image of files with distinct names. Those needed together should stand together.
    static void write(const std::string& path, std::span<const File> files);

private:
    [[nodiscard]] std::optional<Bytes> find(std::string_view stem, std::string_view suffix) const;
    [[nodiscard]] File fileAt(std::size_t offset) const;

    Bytes mapping_;
    std::uint32_t slotCount_ = 0;
};

}  // namespace rtjvm::classfile
