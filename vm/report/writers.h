#pragma once

// docs/statistics.md describes both formats. The writers throw std::system_error.

#include <string>

namespace rtjvm {

class AtomicFile;
class Vm;

/// In quotes, with escapes.
std::string jsonString(const std::string& text);

void writeStatistics(Vm& vm, AtomicFile& file);
void writeTrace(Vm& vm, AtomicFile& file);

}  // namespace rtjvm
