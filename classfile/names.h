#pragma once

// Which names and descriptors are legal (JVMS 4.2 and 4.3).

#include <string_view>

namespace rtjvm::classfile {

inline constexpr int kMaxArrayDimensions = 255;
/// The receiver included.
inline constexpr int kMaxParameterSlots = 255;

inline constexpr std::string_view kConstructorName = "<init>";
inline constexpr std::string_view kInitializerName = "<clinit>";
inline constexpr std::string_view kObjectName = "java/lang/Object";

bool isValidFieldName(std::string_view name);
bool isValidMethodName(std::string_view name);
/// With slashes. False for an array class, whose name is a field descriptor.
bool isValidClassName(std::string_view name);
bool isValidFieldDescriptor(std::string_view descriptor);
bool isValidMethodDescriptor(std::string_view descriptor);

}  // namespace rtjvm::classfile
