#pragma once

namespace rtjvm {

class Vm;

/// Writes the files of --stats and --trace, each whole or not at all. Call it after
/// Scheduler::run. False if one could not be written; standard error then says why.
bool writeReports(Vm& vm);

}  // namespace rtjvm
