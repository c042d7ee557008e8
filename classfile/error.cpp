#include "classfile/error.h"

namespace rtjvm::classfile {
namespace {

/// A damaged name may hold a zero, at which what() would end.
std::string withZerosSpelledOut(std::string_view cause) {
    std::string text;
    for (const char& byte : cause) {
        text += byte == '\0' ? std::string_view("\\0") : std::string_view(&byte, 1);
    }
    return text;
}

}  // namespace

ClassFileError::ClassFileError(ErrorKind kind, std::string_view cause)
    : std::runtime_error(withZerosSpelledOut(cause)), kind_(kind) {}

std::string_view ClassFileError::javaClass() const {
    switch (kind_) {
        case ErrorKind::kVersion: return "java/lang/UnsupportedClassVersionError";
        case ErrorKind::kVerify: return "java/lang/VerifyError";
        case ErrorKind::kNotAClass: return "java/lang/NoClassDefFoundError";
        case ErrorKind::kFormat: break;
    }
    return "java/lang/ClassFormatError";
}

std::string join(Message pieces) {
    std::string text;
    for (const std::string_view piece : pieces) {
        text += piece;
    }
    return text;
}

void throwFormatError(Message cause) { throw ClassFileError(ErrorKind::kFormat, join(cause)); }

void throwVerifyError(Message cause) { throw ClassFileError(ErrorKind::kVerify, join(cause)); }

}  // namespace rtjvm::classfile
