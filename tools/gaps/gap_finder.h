#pragma once

#include <map>
#include <string>

namespace rtjvm::classfile {
class LibraryImage;
}

namespace rtjvm {

/// What the library's code can call and the VM lacks: native methods without code, and classes and
/// members that do not exist. Each gap comes with one method that leads to it.
///
/// The search starts from the public API, the service providers and the VM's own classes. A virtual
/// call reaches its overrides in every class that is in use, and a string that names a class counts
/// as loading it by reflection.
std::map<std::string, std::string> findGaps(const classfile::LibraryImage& image);

}  // namespace rtjvm
