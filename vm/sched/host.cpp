#include "vm/sched/host.h"

#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>

#include <cerrno>
#include <cstdio>
#include <stdexcept>
#include <string>
#include <system_error>

#include "support/files.h"
#include "support/text.h"
#include "vm/options.h"

namespace rtjvm {
namespace {

[[noreturn]] void refuseOption(const std::string& option, const std::string& remedy) {
    const std::string cause = std::generic_category().message(errno);
    throw std::runtime_error(option + " was refused by the system (" + cause + "): " + remedy);
}

void pinToCpu(int cpu) {
    cpu_set_t chosen;
    CPU_ZERO(&chosen);
    CPU_SET(cpu, &chosen);
    if (sched_setaffinity(0, sizeof chosen, &chosen) != 0) {
        refuseOption("--cpu=" + std::to_string(cpu),
                     "name a core that this process may use; `taskset -cp $$` lists them");
    }
}

void useFifoScheduling(int priority) {
    const sched_param parameters{.sched_priority = priority};
    if (sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters) != 0) {
        const std::string number = std::to_string(priority);
        refuseOption("--fifo=" + number,
                     "it needs the CAP_SYS_NICE privilege, or `ulimit -r` of at least " + number);
    }
}

/// Reads in the VM's own code and the class library, so that no first use waits for the disk.
void loadMappedFiles() {
    const std::string maps = readFile("/proc/self/maps");
    for (const std::string_view line : split(maps, '\n')) {
        void* begin = nullptr;
        void* end = nullptr;
        const bool isFile = line.find(" /") != std::string_view::npos;
        if (isFile && std::sscanf(line.data(), "%p-%p", &begin, &end) == 2) {
            mlock(begin, static_cast<char*>(end) - static_cast<char*>(begin));
        }
    }
}

/// Pages are locked as they are first touched, since most of the address space never is.
void lockMemory() {
    if (mlockall(MCL_CURRENT | MCL_FUTURE | MCL_ONFAULT) != 0) {
        refuseOption("--lock-memory",
                     "it needs the CAP_IPC_LOCK privilege, or `ulimit -l unlimited`");
    }
    loadMappedFiles();
    // What malloc has once been given stays, so using it again costs no page fault.
    mallopt(M_TRIM_THRESHOLD, -1);
    mallopt(M_MMAP_MAX, 0);
}

}  // namespace

void configureHost(const Options& options) {
    // By default Linux may add 50 us to a sleep, to wake several sleepers together.
    prctl(PR_SET_TIMERSLACK, 1);
    if (options.cpu.has_value()) {
        pinToCpu(*options.cpu);
    }
    if (options.fifoPriority.has_value()) {
        useFifoScheduling(*options.fifoPriority);
    }
    if (options.lockMemory) {
        lockMemory();
    }
}

}  // namespace rtjvm
