// Throwable, StackTraceElement and StackWalker. A frame is a `long`: see vm/backtrace.h.

#include <limits>

#include "classfile/attributes.h"
#include "classfile/null_pointer_message.h"
#include "native/java_values.h"
#include "native/registry.h"
#include "vm/backtrace.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

Ref fillIn(Thread& thread, Ref throwable, std::int32_t /*unused*/) {
    fillInBacktrace(thread, throwable);
    return throwable;
}

Ref explainNullPointer(Thread& thread, Ref exception) {
    const Ref backtrace = backtraceOf(thread, exception);
    if (backtrace == kNull || arrayLength(thread, backtrace) == 0) {
        return kNull;
    }
    const auto newest = loadElement<std::int64_t>(thread, backtrace, 0);
    const auto [method, pc] = unpackFrame(thread.vm(), newest);
    if (isBelowHiddenFrame(newest) || method->isNative()) {
        return kNull;
    }
    return stringOrNull(
        thread, classfile::describeNullPointer(*method->owner->file, *method->info, pc, thread));
}

Ref captureAll(Thread& thread) {
    return captureBacktrace(thread, thread, std::numeric_limits<std::int32_t>::max());
}

Ref callerOfCaller(Thread& thread) {
    // This native, StackWalker.getCallerClass and the method that asks come first.
    return mirrorOrNull(thread, callerClass(thread, 3));
}

Method& methodOfFrame(Thread& thread, std::int64_t frame) {
    return *unpackFrame(thread.vm(), frame).method;
}

Ref declaringClass(Thread& thread, std::int64_t frame) {
    return mirrorOf(thread, *methodOfFrame(thread, frame).owner);
}

Ref methodName(Thread& thread, std::int64_t frame) {
    return internString(thread, methodOfFrame(thread, frame).name);
}

Ref descriptor(Thread& thread, std::int64_t frame) {
    return newString(thread, methodOfFrame(thread, frame).descriptor);
}

Ref fileName(Thread& thread, std::int64_t frame) {
    const std::string_view name = classfile::sourceFile(*methodOfFrame(thread, frame).owner->file);
    return name.empty() ? kNull : internString(thread, name);
}

std::int32_t lineNumber(Thread& thread, std::int64_t frame) {
    return lineNumberOf(unpackFrame(thread.vm(), frame));
}

std::int32_t bytecodeIndex(Thread& thread, std::int64_t frame) {
    const FrameInfo info = unpackFrame(thread.vm(), frame);
    return info.method->isNative() ? -1 : static_cast<std::int32_t>(info.pc);
}

bool isReflection(Thread& thread, std::int64_t frame) {
    return isReflectionFrame(methodOfFrame(thread, frame));
}

bool isInLibrary(Thread& thread, std::int64_t frame) {
    return methodOfFrame(thread, frame).owner->isLibrary;
}

bool isOnClassPath(Thread& thread, std::int64_t frame) {
    return methodOfFrame(thread, frame).owner->loader == &applicationLoader(thread.vm());
}

}  // namespace

NativeClasses stackTraceNatives() {
    static constexpr NativeMethod kThrowable[] = {bind<fillIn>("fillInStackTrace")};
    static constexpr NativeMethod kNullPointer[] = {
        bind<explainNullPointer>("getExtendedNPEMessage")};
    static constexpr NativeMethod kFrames[] = {
        bind<captureAll>("capture"),
        bind<callerOfCaller>("callerOfCaller"),
        bind<declaringClass>("declaringClass"),
        bind<methodName>("methodName"),
        bind<descriptor>("descriptor"),
        bind<fileName>("fileName"),
        leaf<lineNumber>("lineNumber"),
        leaf<bytecodeIndex>("bytecodeIndex"),
        leaf<isReflection>("isReflection"),
        leaf<isInLibrary>("isInLibrary"),
        leaf<isOnClassPath>("isOnClassPath"),
    };
    static constexpr NativeClass kClasses[] = {
        {"java/lang/Throwable", kThrowable},
        {"java/lang/NullPointerException", kNullPointer},
        {"java/lang/Frames", kFrames},
    };
    return kClasses;
}

}  // namespace rtjvm::native
