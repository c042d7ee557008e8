#include "classfile/classpath/manifest.h"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "support/text.h"

namespace rtjvm::classfile {
namespace {

std::string percentDecoded(std::string_view url) {
    std::string path;
    for (std::size_t i = 0; i < url.size(); ++i) {
        std::uint8_t byte = 0;
        if (url[i] == '%' && i + 2 < url.size()) {
            const char* digits = url.data() + i + 1;
            if (std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2 && byte != 0) {
                path += static_cast<char>(byte);
                i += 2;
                continue;
            }
        }
        path += url[i];
    }
    return path;
}

/// The path part of a relative or file: URL.
std::optional<std::string_view> localPathOf(std::string_view url) {
    const std::size_t colon = url.find_first_of(":/");
    if (colon == std::string_view::npos || url[colon] == '/') {
        return url;
    }
    if (!equalsIgnoringCase(url.substr(0, colon), "file")) {
        return std::nullopt;
    }
    url.remove_prefix(colon + 1);
    constexpr std::string_view kLocalHost = "//localhost";
    return url.starts_with(kLocalHost) ? url.substr(kLocalHost.size()) : url;
}

}  // namespace

Manifest::Manifest(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    const std::string_view sections = trim(text);
    for (const std::string_view line : split(sections.substr(0, sections.find("\n\n")), '\n')) {
        if (line.starts_with(' ')) {
            // Writers wrap at 72 bytes, even in the middle of a character.
            if (!attributes_.empty()) {
                attributes_.back().second += line.substr(1);
            }
        } else if (const std::size_t colon = line.find(':'); colon != std::string_view::npos) {
            attributes_.emplace_back(trim(line.substr(0, colon)), line.substr(colon + 1));
        }
    }
}

std::optional<std::string_view> Manifest::value(std::string_view name) const {
    const auto found =
        std::find_if(attributes_.rbegin(), attributes_.rend(),
                     [&](const auto& pair) { return equalsIgnoringCase(pair.first, name); });
    return found == attributes_.rend() ? std::nullopt : std::optional(trim(found->second));
}

std::vector<std::string> Manifest::classPath(std::string_view folder) const {
    std::vector<std::string> paths;
    const std::string urls = replaced(value("Class-Path").value_or(""), '\t', ' ');
    for (const std::string_view url : split(urls, ' ')) {
        if (const auto local = localPathOf(url); local && !local->empty()) {
            const std::string path = percentDecoded(*local);
            paths.push_back(path.starts_with('/') ? path : concat({folder, "/", path}));
        }
    }
    return paths;
}

bool Manifest::isMultiRelease() const {
    return equalsIgnoringCase(value("Multi-Release").value_or(""), "true");
}

}  // namespace rtjvm::classfile
