#include "classfile/error.h"

namespace rtjvm::classfile {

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
