#include "process/child.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <filesystem>

#include "support/files.h"

namespace rtjvm::process {
namespace {

constexpr int kSignalExitBase = 128;

sigset_t awaitedSignals() {
    sigset_t signals;
    sigemptyset(&signals);
    for (const int signal : {SIGCHLD, SIGINT, SIGTERM}) {
        sigaddset(&signals, signal);
    }
    return signals;
}

/// The next held signal, or -1 if none comes in time.
int awaitSignal(Nanoseconds patience) {
    const sigset_t signals = awaitedSignals();
    const timespec limit{patience / kSecond, patience % kSecond};
    return sigtimedwait(&signals, nullptr, &limit);
}

pid_t spawnChild(const Command& command, const TemporaryFolder& folder) {
    const UniqueFd input(open(command.inputFile.c_str(), O_RDONLY | O_CLOEXEC));
    if (!input) {
        throwFileError("read", command.inputFile);
    }
    std::vector<char*> arguments;
    for (const std::string& word : command.words) {
        arguments.push_back(const_cast<char*>(word.c_str()));
    }
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input.get(), STDIN_FILENO);
    for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
        const std::string path = folder.file(std::to_string(stream));
        posix_spawn_file_actions_addopen(&files, stream, path.c_str(), O_WRONLY | O_CREAT, 0600);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

    pid_t child = 0;
    const int error =
        posix_spawn(&child, arguments[0], &files, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error != 0) {
        errno = error;
        throwFileError("run", command.words.front());
    }
    return child;
}

}  // namespace

HeldSignals::HeldSignals() {
    const sigset_t signals = awaitedSignals();
    sigprocmask(SIG_BLOCK, &signals, &before_);
}

HeldSignals::~HeldSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }

Outcome run(const Command& command) {
    const HeldSignals held;
    const TemporaryFolder folder;
    const auto start = std::chrono::steady_clock::now();
    const auto elapsed = [&] {
        return std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
    };
    const pid_t child = spawnChild(command, folder);

    Outcome outcome;
    int status = 0;
    while (waitpid(child, &status, outcome.timedOut ? 0 : WNOHANG) == 0) {
        const Nanoseconds left = command.timeout ? *command.timeout - elapsed() : kSecond;
        if (left <= 0) {
            outcome.timedOut = true;
            kill(child, SIGKILL);
        } else if (const int signal = awaitSignal(left); signal == SIGINT || signal == SIGTERM) {
            kill(child, SIGKILL);
            waitpid(child, &status, 0);
            throw Interrupted(signal);
        }
    }
    outcome.wallTime = elapsed();
    outcome.exitCode = WIFEXITED(status) ? WEXITSTATUS(status) : kSignalExitBase + WTERMSIG(status);
    outcome.output = readFile(folder.file(std::to_string(STDOUT_FILENO)), kGibibyte);
    outcome.errors = readFile(folder.file(std::to_string(STDERR_FILENO)), kGibibyte);
    return outcome;
}

std::string rtjvmPath() { return parentPath(executablePath()) + "/rtjvm"; }

std::string quoteForShell(const std::vector<std::string>& words) {
    constexpr std::string_view kHarmless =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@%+=:,./_-";
    std::string line;
    for (const std::string& word : words) {
        line += line.empty() ? "" : " ";
        if (!word.empty() && word.find_first_not_of(kHarmless) == std::string::npos) {
            line += word;
            continue;
        }
        line += '\'';
        for (const char character : word) {
            line += character == '\'' ? "'\\''" : std::string(1, character);
        }
        line += '\'';
    }
    return line;
}

TemporaryFolder::TemporaryFolder()
    : path_(std::filesystem::temp_directory_path() / "rtjvm-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) {
        throwFileError("create", path_);
    }
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

}  // namespace rtjvm::process
