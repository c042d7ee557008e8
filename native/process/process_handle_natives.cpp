// ProcessHandle: waiting for processes, and what /proc says of them. A process is known by its id
// and its start time together, because ids are used again.

#include <dirent.h>
#include <poll.h>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <csignal>
#include <memory>
#include <optional>
#include <system_error>

#include "native/io/descriptors.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/objects.h"
#include "vm/scheduler.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

/// Zero if the text does not start with a number.
std::int64_t leadingNumber(std::string_view text) {
    std::int64_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

/// Empty if the process has gone.
std::string readProcFile(Thread& thread, const std::string& path) {
    thread.charge(10 * kSystemCallWork);
    try {
        return readFile(path);
    } catch (const std::system_error&) {
        return {};
    }
}

std::string procFolderOf(std::int64_t pid) { return "/proc/" + std::to_string(pid); }

struct BootTime {
    std::int64_t millis = 0;
};

std::int64_t bootMillis(Thread& thread) {
    constexpr std::string_view kLabel = "\nbtime ";
    std::int64_t& millis = thread.vm().state<BootTime>().millis;
    if (millis == 0) {
        const std::string text = readProcFile(thread, "/proc/stat");
        if (const std::size_t line = text.find(kLabel); line != std::string::npos) {
            millis = 1000 * leadingNumber(std::string_view(text).substr(line + kLabel.size()));
        }
    }
    return millis;
}

struct ProcessStatus {
    std::int64_t parent;
    std::int64_t startMillis;
    Nanoseconds cpuTime;
};

std::optional<ProcessStatus> statusOfProcess(Thread& thread, std::int64_t pid) {
    // As proc(5) numbers them. The second field is a name in brackets, which may hold anything.
    enum Field : std::uint8_t {
        kName = 2,
        kParent = 4,
        kUserTicks = 14,
        kSystemTicks = 15,
        kStartTicks = 22
    };
    const std::string text = readProcFile(thread, procFolderOf(pid) + "/stat");
    const auto fields = split(std::string_view(text).substr(text.rfind(')') + 1), ' ');
    if (fields.size() <= kStartTicks - kName) {
        return std::nullopt;
    }
    const auto field = [&](Field number) { return leadingNumber(fields[number - kName]); };
    const Nanoseconds tick = kSecond / sysconf(_SC_CLK_TCK);
    return ProcessStatus{field(kParent),
                         bootMillis(thread) + field(kStartTicks) * tick / kMillisecond,
                         (field(kUserTicks) + field(kSystemTicks)) * tick};
}

/// -1 if there is no such process.
std::int64_t processStartMillis(Thread& thread, std::int64_t pid) {
    const auto status = statusOfProcess(thread, pid);
    return status ? status->startMillis : -1;
}

/// A start time of 0 matches any.
std::int64_t parentOfProcess(Thread& thread, std::int64_t pid, std::int64_t startMillis) {
    const auto status = statusOfProcess(thread, pid);
    return status && (startMillis == 0 || status->startMillis == startMillis) ? status->parent : -1;
}

bool destroyProcess(Thread& thread, std::int64_t pid, std::int64_t startMillis, bool forcibly) {
    return (startMillis == 0 || processStartMillis(thread, pid) == startMillis) &&
           kill(static_cast<pid_t>(pid), forcibly ? SIGKILL : SIGTERM) == 0;
}

std::int64_t ownProcessId(Thread& /*thread*/) { return getpid(); }

/// Gives the exit code as a shell would.
std::int32_t awaitProcessExit(Thread& thread, std::int64_t pid, bool reap) {
    constexpr std::int32_t kNotOurChild = -2;
    constexpr std::int32_t kKilledBySignal = 128;
    const UniqueFd exited(static_cast<int>(syscall(SYS_pidfd_open, pid, 0)));
    for (;;) {
        siginfo_t exit{};
        if (waitid(P_PID, static_cast<id_t>(pid), &exit,
                   WEXITED | WNOHANG | (reap ? 0 : WNOWAIT)) != 0) {
            return kNotOurChild;
        }
        if (exit.si_pid != 0) {
            return exit.si_status + (exit.si_code == CLD_EXITED ? 0 : kKilledBySignal);
        }
        if (exited) {
            awaitEvents(thread, exited.get(), POLLIN, kNever);
        } else {  // Linux before 5.3.
            thread.scheduler().block(thread, after(thread.scheduler().now(), 10 * kMillisecond));
        }
    }
}

/// Lists the children of `parent`, or every process for 0, and says how many there are even if the
/// arrays are too short. `parents` may be null.
std::int32_t listProcesses(Thread& thread, std::int64_t parent, Ref pids, Ref parents,
                           Ref startTimes) {
    const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir("/proc"), &closedir);
    std::int32_t count = 0;
    while (const dirent* entry = folder ? readdir(folder.get()) : nullptr) {
        const std::int64_t pid = leadingNumber(entry->d_name);
        const auto status = pid > 0 ? statusOfProcess(thread, pid) : std::nullopt;
        if (!status || (parent != 0 && status->parent != parent)) {
            continue;
        }
        for (const auto& [array, value] :
             {std::pair(pids, pid), {parents, status->parent}, {startTimes, status->startMillis}}) {
            if (array != kNull && count < arrayLength(thread, array)) {
                storeElement(thread, array, static_cast<std::size_t>(count), value);
            }
        }
        ++count;
    }
    return count;
}

void describeProcess(Thread& thread, Ref info, std::int64_t pid) {
    const auto set = [&](std::string_view name, auto value) {
        storeField(thread, info, classOf(thread, info).offsetOf(name), value);
    };
    if (const auto status = statusOfProcess(thread, pid)) {
        set("startTime", status->startMillis);
        set("totalTime", status->cpuTime);
    }
    const std::string folder = procFolderOf(pid);
    struct stat owner{};
    if (const passwd* user = stat(folder.c_str(), &owner) == 0 ? getpwuid(owner.st_uid) : nullptr) {
        set("user", newString(thread, std::string(user->pw_name)));
    }
    const std::string block = readProcFile(thread, folder + "/cmdline");
    if (!block.empty()) {
        const auto pieces = split(std::string_view(block).substr(0, block.size() - 1), '\0');
        std::vector<std::string> words(pieces.begin(), pieces.end());
        words.front() = canonicalPath(folder + "/exe").value_or(words.front());
        set("command", newString(thread, words.front()));
        set("commandLine", newString(thread, joined(words, " ")));
        if (words.size() > 1) {
            set("arguments", newStringArray(thread, std::span(words).subspan(1)));
        }
    }
}

}  // namespace

NativeClasses processHandleNatives() {
    static constexpr NativeMethod kHandle[] = {
        leaf<needlessNative>("initNative"),     leaf<ownProcessId>("getCurrentPid0"),
        bind<processStartMillis>("isAlive0"),   bind<parentOfProcess>("parent0"),
        bind<destroyProcess>("destroy0"),       bind<awaitProcessExit>("waitForProcessExit0"),
        bind<listProcesses>("getProcessPids0"),
    };
    static constexpr NativeMethod kInfo[] = {bind<describeProcess>("info0")};
    static constexpr NativeClass kClasses[] = {{"java/lang/ProcessHandleImpl", kHandle},
                                               {"java/lang/ProcessHandleImpl$Info", kInfo}};
    return kClasses;
}

}  // namespace rtjvm::native
