// Starting child processes for ProcessBuilder.

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <string>
#include <vector>

#include "native/io/system_call.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/exceptions.h"
#include "vm/objects.h"

namespace rtjvm::native {
namespace {

using StandardStreams = std::array<int, 3>;

/// Pointers to the first `count` of the C strings that follow each other in `block`, and a null.
std::vector<char*> stringsInBlock(std::string& block, std::int32_t count) {
    std::vector<char*> strings;
    for (char* next = block.data(); count-- > 0; next += std::strlen(next) + 1) {
        strings.push_back(next);
    }
    strings.push_back(nullptr);
    return strings;
}

/// How a child is set up between its creation and its program.
class SpawnPlan {
public:
    /// `folder` is empty to keep ours.
    SpawnPlan(const StandardStreams& streams, const std::string& folder) {
        posix_spawn_file_actions_init(&actions_);
        for (int target = 0; const int fd : streams) {
            posix_spawn_file_actions_adddup2(&actions_, fd, target++);
        }
        posix_spawn_file_actions_addclosefrom_np(&actions_, STDERR_FILENO + 1);
        if (!folder.empty()) {
            posix_spawn_file_actions_addchdir_np(&actions_, folder.c_str());
        }

        // The signals that the VM blocks or ignores must work in the child.
        sigset_t signals;
        sigemptyset(&signals);
        posix_spawnattr_init(&attributes_);
        posix_spawnattr_setsigmask(&attributes_, &signals);
        sigaddset(&signals, SIGPIPE);
        sigaddset(&signals, SIGXFSZ);
        posix_spawnattr_setsigdefault(&attributes_, &signals);
        posix_spawnattr_setflags(&attributes_, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    }
    SpawnPlan(const SpawnPlan&) = delete;
    SpawnPlan& operator=(const SpawnPlan&) = delete;
    ~SpawnPlan() {
        posix_spawn_file_actions_destroy(&actions_);
        posix_spawnattr_destroy(&attributes_);
    }

    /// Gives the child's id. As in a shell, a program that the kernel cannot run is a script.
    Outcome spawn(std::vector<char*> words, char* const* environment) const {
        pid_t child = 0;
        int error =
            posix_spawnp(&child, words[0], &actions_, &attributes_, words.data(), environment);
        if (error == ENOEXEC) {
            std::array<std::string, 3> shell{"/bin/sh", "-c", R"(exec "$0" "$@")"};
            words.insert(words.begin(), {shell[0].data(), shell[1].data(), shell[2].data()});
            error =
                posix_spawn(&child, words[0], &actions_, &attributes_, words.data(), environment);
        }
        return error == 0 ? child : -error;
    }

private:
    posix_spawn_file_actions_t actions_{};
    posix_spawnattr_t attributes_{};
};

/// `streamNumbers` holds a descriptor for each of the child's standard streams, or -1 for a pipe.
/// It comes back with our ends of those pipes, and -1 for the rest.
std::int32_t startProcess(Thread& thread, Ref /*self*/, std::int32_t /*mechanism*/, Ref /*helper*/,
                          Ref program, Ref argumentBlock, std::int32_t argumentCount,
                          Ref environmentBlock, std::int32_t variableCount, Ref folder,
                          Ref streamNumbers, bool mergeErrors) {
    StandardStreams streams{};
    readElements(thread, streamNumbers, 0, std::span<int>(streams));
    std::array<UniqueFd, 3> ourEnds;
    std::array<UniqueFd, 3> childEnds;
    for (std::size_t i = 0; i < streams.size(); ++i) {
        if (std::array<int, 2> ends{}; streams[i] < 0) {
            checkIo(thread, pipe2(ends.data(), O_CLOEXEC));
            const bool childReads = i == STDIN_FILENO;
            ourEnds[i] = UniqueFd(ends[childReads ? 1 : 0]);
            childEnds[i] = UniqueFd(ends[childReads ? 0 : 1]);
            streams[i] = childEnds[i].get();
        }
    }
    if (mergeErrors) {
        streams[STDERR_FILENO] = STDOUT_FILENO;
    }

    std::string words = contentsOf(thread, program) + contentsOf(thread, argumentBlock);
    std::string variables = environmentBlock == kNull ? "" : contentsOf(thread, environmentBlock);
    const std::vector<char*> environment = stringsInBlock(variables, variableCount);
    const SpawnPlan plan(streams, folder == kNull ? "" : contentsOf(thread, folder));
    const Outcome child = callSlowly(thread, [&] {
        return plan.spawn(stringsInBlock(words, argumentCount + 1),
                          environmentBlock == kNull ? environ : environment.data());
    });
    if (child < 0) {
        const auto error = static_cast<int>(-child);
        throwJava(thread, kIOException,
                  concat({"error=", std::to_string(error), ", ", std::strerror(error)}));
    }
    for (std::size_t i = 0; i < ourEnds.size(); ++i) {
        storeElement(thread, streamNumbers, i, ourEnds[i].release());
    }
    return static_cast<std::int32_t>(child);
}

}  // namespace

NativeClasses processNatives() {
    static constexpr NativeMethod kProcess[] = {
        leaf<needlessNative>("init"),
        bind<startProcess>("forkAndExec"),
    };
    static constexpr NativeClass kClasses[] = {{"java/lang/ProcessImpl", kProcess}};
    return kClasses;
}

}  // namespace rtjvm::native
