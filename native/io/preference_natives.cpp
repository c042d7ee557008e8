// The permissions and lock files of java.util.prefs.

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <string>

#include "native/io/system_call.h"
#include "native/registry.h"
#include "support/files.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

std::int32_t errorNumberOf(Thread& thread, int result) {
    return static_cast<std::int32_t>(-std::min<Outcome>(charged(thread, result), 0));
}

std::int32_t changePreferenceMode(Thread& thread, Ref path, std::int32_t mode) {
    return errorNumberOf(thread, chmod(toUtf8(thread, path).c_str(), mode));
}

/// Gives the descriptor that holds the lock, or else 0 and an errno.
Ref lockPreferences(Thread& thread, Ref path, std::int32_t mode, bool shared) {
    const std::string name = toUtf8(thread, path);
    UniqueFd file(open(name.c_str(), O_CLOEXEC | (shared ? O_RDONLY : O_WRONLY | O_CREAT), mode));
    struct flock whole{};
    whole.l_type = shared ? F_RDLCK : F_WRLCK;
    const std::int32_t error =
        errorNumberOf(thread, file ? fcntl(file.get(), F_SETLK, &whole) : -1);
    const Root answer(thread, newArray(thread, libraryClass(thread, "[I"), 2));
    storeElement<std::int32_t>(thread, answer, 0, error == 0 ? file.release() : 0);
    storeElement(thread, answer, 1, error);
    return answer;
}

std::int32_t unlockPreferences(Thread& thread, std::int32_t descriptor) {
    return errorNumberOf(thread, close(descriptor));
}

}  // namespace

NativeClasses preferenceNatives() {
    static constexpr NativeMethod kPreferences[] = {
        bind<changePreferenceMode>("chmod"),
        bind<lockPreferences>("lockFile0"),
        bind<unlockPreferences>("unlockFile0"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/util/prefs/FileSystemPreferences", kPreferences}};
    return kClasses;
}

}  // namespace rtjvm::native
