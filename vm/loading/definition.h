#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "classfile/bytes.h"
#include "classfile/error.h"
#include "vm/class.h"

namespace rtjvm {

/// Defines a class of the library image, or of the class path. If another thread has defined it
/// meanwhile, the result is that thread's class.
Class& defineLibraryClass(Thread& thread, classfile::Bytes bytes, std::string_view name);
Class& defineApplicationClass(Thread& thread, std::vector<std::uint8_t> bytes,
                              std::string_view name, std::string_view source);

/// A hidden nestmate of `host` whose code the VM wrote; see Class::isGenerated. It extends Object
/// and implements `interfaces`, whatever its class file says.
Class& defineGeneratedClass(Thread& thread, Class& host, std::vector<std::uint8_t> bytes,
                            std::span<Class* const> interfaces);

[[noreturn]] void throwClassFileError(Thread& thread, const classfile::ClassFileError& error);

}  // namespace rtjvm
