#pragma once

// docs/statistics.md describes both formats. The writers throw std::system_error.

namespace rtjvm {

class AtomicFile;
class Vm;

void writeStatistics(Vm& vm, AtomicFile& file);
void writeTrace(Vm& vm, AtomicFile& file);

}  // namespace rtjvm
