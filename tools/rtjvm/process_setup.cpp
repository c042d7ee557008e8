#include "process_setup.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <initializer_list>

#ifdef RTJVM_SANITIZED
/// The leak checker cannot see what Java objects own at exit, such as direct buffers and inflaters.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __lsan_is_turned_off() { return 1; }
#endif

namespace rtjvm::launcher {
namespace {

/// Otherwise the next file to be opened would take the number, and System.out would write into it.
/// Writing to the stand-in fails, as it should.
void occupyClosedStandardStreams() {
    for (const int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(fd, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }
}

void allowAllFileDescriptors() {
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < limit.rlim_max) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_NOFILE, &limit);
    }
}

}  // namespace

void prepareProcess() {
    occupyClosedStandardStreams();
    allowAllFileDescriptors();
    // A broken pipe and a file at its size limit are IOExceptions, not the end of the program.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace rtjvm::launcher
