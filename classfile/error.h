#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

namespace rtjvm::classfile {

enum class ErrorKind : std::uint8_t { kFormat, kVersion, kVerify, kNotAClass };

/// Why a class file was refused. what() names the cause, and is the Java error's message.
class ClassFileError : public std::runtime_error {
public:
    ClassFileError(ErrorKind kind, std::string_view cause);

    [[nodiscard]] ErrorKind kind() const { return kind_; }
    /// The LinkageError to throw, such as java/lang/ClassFormatError.
    [[nodiscard]] std::string_view javaClass() const;

private:
    ErrorKind kind_;
};

/// The pieces of a message. Joining them out of line keeps the many checks small.
using Message = std::initializer_list<std::string_view>;

std::string join(Message pieces);
[[noreturn]] void throwFormatError(Message cause);
[[noreturn]] void throwVerifyError(Message cause);

}  // namespace rtjvm::classfile
