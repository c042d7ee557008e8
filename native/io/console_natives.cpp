// java.io.Console.

#include <termios.h>
#include <unistd.h>

#include "native/io/system_call.h"
#include "native/registry.h"

namespace rtjvm::native {
namespace {

/// One bit for each standard stream that is a terminal.
std::int32_t terminalStreams(Thread& /*thread*/) {
    return isatty(STDIN_FILENO) | isatty(STDOUT_FILENO) << 1 | isatty(STDERR_FILENO) << 2;
}

bool isInteractive(Thread& /*thread*/) {
    return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
}

/// Gives the setting that it replaces.
bool setTerminalEcho(Thread& thread, bool on) {
    termios settings{};
    checkIo(thread, tcgetattr(STDIN_FILENO, &settings));
    const bool wasOn = (settings.c_lflag & ECHO) != 0;
    settings.c_lflag = on ? settings.c_lflag | ECHO : settings.c_lflag & ~tcflag_t{ECHO};
    checkIo(thread, tcsetattr(STDIN_FILENO, TCSANOW, &settings));
    return wasOn;
}

/// Null stands for the default charset.
Ref terminalEncoding(Thread& /*thread*/) { return kNull; }

}  // namespace

NativeClasses consoleNatives() {
    // Earlier releases of JDK 17 ask istty, later ones ttyStatus.
    static constexpr NativeMethod kConsole[] = {
        leaf<isInteractive>("istty"),
        leaf<terminalStreams>("ttyStatus"),
        bind<setTerminalEcho>("echo"),
        leaf<terminalEncoding>("encoding"),
    };
    static constexpr NativeClass kClasses[] = {{"java/io/Console", kConsole}};
    return kClasses;
}

}  // namespace rtjvm::native
