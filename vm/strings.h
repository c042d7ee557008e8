#pragma once

// java.lang.String from C++. New strings go in the thread's current area. Reading null throws
// NullPointerException. Long strings are worked on in slices, so other threads may run.

#include <string>
#include <string_view>

#include "memarea/ref.h"

namespace rtjvm {

class Thread;

/// Takes standard UTF-8 and the class file's modified UTF-8 alike. Malformed bytes become U+FFFD.
Ref newString(Thread& thread, std::string_view utf8);
Ref newString(Thread& thread, std::u16string_view utf16);

/// For the operating system and for messages.
std::string toUtf8(Thread& thread, Ref string);
/// For comparing with names in class files.
std::string toModifiedUtf8(Thread& thread, Ref string);

/// The one immortal string with these characters.
Ref internString(Thread& thread, std::string_view utf8);
Ref internString(Thread& thread, Ref string);

}  // namespace rtjvm
