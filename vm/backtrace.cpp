#include "vm/backtrace.h"

#include <limits>
#include <utility>
#include <vector>

#include "classfile/attributes.h"
#include "support/text.h"
#include "vm/areas/entering.h"
#include "vm/classes.h"
#include "vm/objects.h"

namespace rtjvm {
namespace {

constexpr std::string_view kVmThread = "jdk/internal/rtjvm/VmThread";
constexpr Work kWorkPerFrame = 5;
constexpr std::int64_t kBelowHidden = std::numeric_limits<std::int64_t>::min();

/// What throwing needs to know, looked up on the first throw.
struct BacktraceLayout {
    const Class* longArray = nullptr;
    std::uint32_t backtraceOffset = 0;
    std::uint32_t depthOffset = 0;
};

const BacktraceLayout& backtraceLayout(Thread& thread) {
    auto& layout = thread.vm().state<BacktraceLayout>();
    if (layout.longArray == nullptr) [[unlikely]] {
        const Class& throwable = libraryClass(thread, "java/lang/Throwable");
        layout = {&arrayClassOf(thread, primitiveClass(thread.vm(), 'J')),
                  throwable.offsetOf("backtrace"), throwable.offsetOf("depth")};
    }
    return layout;
}

/// From here down, a real-time thread's frames only set up its areas and its releases.
bool startsSchedulable(const Method& method) {
    const Class& owner = *method.owner;
    return owner.isLibrary &&
           ((method.name == "runBody" && owner.name == kVmThread) ||
            (method.name == "serve" && owner.name == "javax/realtime/AsyncEventHandler"));
}

/// Takes the visible frames, starting with the first that `isPrologue` rejects.
template <class IsPrologue>
Ref captureFrames(Thread& thread, Thread& target, std::int32_t maxFrames, IsPrologue isPrologue) {
    std::vector<std::int64_t> frames;
    frames.reserve(64);
    std::int64_t mark = 0;
    target.callStack().walk([&](const FrameInfo& frame) {
        if (&thread == &target) {
            thread.charge(kWorkPerFrame);
        }
        if (startsSchedulable(*frame.method)) {
            return false;
        }
        if (isHiddenFrame(*frame.method)) {
            mark = kBelowHidden;
        } else if (!frames.empty() || !isPrologue(*frame.method)) {
            frames.push_back(packFrame(frame) | std::exchange(mark, 0));
        }
        return frames.size() < static_cast<std::size_t>(maxFrames);
    });
    const Ref backtrace = newArray(thread, *backtraceLayout(thread).longArray,
                                   static_cast<std::int32_t>(frames.size()));
    writeElements(thread, backtrace, 0, std::span(frames));
    return backtrace;
}

}  // namespace

Ref captureBacktrace(Thread& thread, Thread& target, std::int32_t maxFrames) {
    return captureFrames(thread, target, maxFrames, [](const Method&) { return false; });
}

void fillInBacktrace(Thread& thread, Ref throwable) {
    // One that was made beforehand, to be thrown from a scope, keeps its first trace.
    if (!mayReferToCurrentArea(thread, throwable)) {
        return;
    }
    const Class& klass = classOf(thread, throwable);
    const auto isMakingIt = [&](const Method& method) {
        return (method.isConstructor() || method.name == "fillInStackTrace") &&
               klass.isSubtypeOf(*method.owner);
    };
    setBacktrace(thread, throwable, captureFrames(thread, thread, kMaxBacktraceFrames, isMakingIt));
}

void setBacktrace(Thread& thread, Ref throwable, Ref backtrace) {
    const BacktraceLayout& layout = backtraceLayout(thread);
    storeField(thread, throwable, layout.depthOffset, arrayLength(thread, backtrace));
    storeReference(thread, throwable, layout.backtraceOffset, backtrace);
}

Ref backtraceOf(Thread& thread, Ref throwable) {
    return loadField<Ref>(thread, throwable, backtraceLayout(thread).backtraceOffset);
}

// | below a hidden frame: 1 | class id: 31 | position of the method: 16 | pc: 16 |
std::int64_t packFrame(const FrameInfo& frame) {
    const Class& owner = *frame.method->owner;
    return static_cast<std::int64_t>(owner.id()) << 32 |
           (frame.method - owner.methods.data()) << 16 | frame.pc;
}

FrameInfo unpackFrame(Vm& vm, std::int64_t packed) {
    const auto& owner = static_cast<Class&>(
        layoutAt(vm.base(), static_cast<ClassId>((packed & ~kBelowHidden) >> 32)));
    return {&owner.methods[static_cast<std::uint16_t>(packed >> 16)],
            static_cast<std::uint16_t>(packed)};
}

bool isBelowHiddenFrame(std::int64_t packed) { return (packed & kBelowHidden) != 0; }

bool isHiddenFrame(const Method& method) {
    const Class& owner = *method.owner;
    if (!owner.isLibrary || owner.isHidden) {
        return owner.isHidden;
    }
    if (owner.name.starts_with("java/lang/invoke/")) {
        return method.isSynthetic() || method.name.starts_with("call");
    }
    return method.isNative() && owner.name == kVmThread;
}

bool isReflectionFrame(const Method& method) {
    const Class& owner = *method.owner;
    return owner.isLibrary && (owner.name == "java/lang/reflect/Method" ||
                               owner.name == "java/lang/reflect/Constructor" ||
                               (owner.name.starts_with("jdk/internal/reflect/") &&
                                owner.name.ends_with("AccessorImpl")));
}

Class* callerClass(Thread& thread, int depth) {
    Class* found = nullptr;
    thread.callStack().walk([&](const FrameInfo& frame) {
        // A hidden class that the program defined is a caller like any other.
        const Class& owner = *frame.method->owner;
        const bool isPlumbing =
            owner.isGenerated || (owner.isLibrary && isHiddenFrame(*frame.method));
        if (!isPlumbing && !isReflectionFrame(*frame.method) && depth-- == 0) {
            found = frame.method->owner;
        }
        return found == nullptr;
    });
    return found;
}

std::int32_t lineNumberOf(const FrameInfo& frame) {
    const Method& method = *frame.method;
    return method.isNative() ? -2
                             : classfile::lineNumberAt(*method.owner->file, *method.info, frame.pc);
}

std::string describeFrame(const FrameInfo& frame) {
    const Method& method = *frame.method;
    const std::string_view file = classfile::sourceFile(*method.owner->file);
    const std::int32_t line = lineNumberOf(frame);
    std::string place(method.isNative() ? "Native Method" : file.empty() ? "Unknown Source" : file);
    if (line >= 0 && !file.empty()) {
        place += concat({":", std::to_string(line)});
    }
    return concat({method.owner->javaName(), ".", method.name, "(", place, ")"});
}

}  // namespace rtjvm
