#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rtjvm::launcher {

/// The arguments in the text of an @argfile, as java reads them. White space separates them and #
/// starts a comment. Single or double quotes protect both, up to the end of the line. Only inside
/// quotes is a backslash an escape, and there it may also join two lines.
std::vector<std::string> parseArgumentFile(std::string_view bytes);

}  // namespace rtjvm::launcher
