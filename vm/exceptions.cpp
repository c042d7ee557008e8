#include "vm/exceptions.h"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <vector>

#include "support/text.h"
#include "vm/backtrace.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/loading/loader.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/root.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

constexpr std::string_view kOutOfMemory = "java/lang/OutOfMemoryError";

/// Makes an error without running its constructor. With no backtrace it cannot be changed at all,
/// so it may be shared.
Ref newBareError(Thread& thread, std::string_view className, std::string_view message,
                 std::int32_t maxFrames) {
    const Class& klass = libraryClass(thread, className);
    const Root error(thread, newObject(thread, klass));
    if (!message.empty()) {
        storeReference(thread, error, klass.offsetOf("detailMessage"), newString(thread, message));
    }
    if (maxFrames > 0 && thread.runsJava()) {
        setBacktrace(thread, error, captureBacktrace(thread, thread, maxFrames));
        storeReference(thread, error, klass.offsetOf("cause"), error);
    }
    return error;
}

/// An OutOfMemoryError cannot lie in the area that is full. It goes in the heap if that is another
/// area, and else in immortal memory, of which it takes a bounded amount: the first few have stack
/// traces, and later ones are shared.
class OutOfMemoryErrors {
public:
    Ref make(Thread& thread, std::string_view message) {
        if (std::find(making_.begin(), making_.end(), &thread) != making_.end()) {
            return reserve_;
        }
        making_.push_back(&thread);
        Ref error = kNull;
        try {
            const bool useHeap = thread.mutator().area != nullptr && !thread.isNoHeap();
            error = useHeap ? makeInHeap(thread, message) : kNull;
            error = error != kNull ? error : makeImmortal(thread, message);
        } catch (const JavaException&) {
            thread.takeException();
            error = reserve_;
        }
        std::erase(making_, &thread);
        return error;
    }

    void reserve(Thread& thread) {
        if (reserve_ == kNull) {
            const AllocateImmortal immortal(thread);
            reserve_ = newBareError(thread, kOutOfMemory, "Out of memory", 0);
        }
    }

private:
    static constexpr int kMaxWithTraces = 4;
    static constexpr std::int32_t kTraceFrames = 32;
    static constexpr std::size_t kMaxShared = 16;

    /// Null if the heap is full too.
    Ref makeInHeap(Thread& thread, std::string_view message) {
        reserve(thread);
        try {
            const AllocateIn heap(thread, nullptr);
            return newBareError(thread, kOutOfMemory, message, kTraceFrames);
        } catch (const JavaException&) {
            thread.takeException();
            return kNull;
        }
    }

    Ref makeImmortal(Thread& thread, std::string_view message) {
        reserve(thread);
        const AllocateImmortal immortal(thread);
        if (withTraces_ < kMaxWithTraces) {
            ++withTraces_;
            return newBareError(thread, kOutOfMemory, message, kTraceFrames);
        }
        if (const auto known = shared_.find(message); known != shared_.end()) {
            return known->second;
        }
        if (shared_.size() >= kMaxShared) {
            return reserve_;
        }
        const Ref error = newBareError(thread, kOutOfMemory, message, 0);
        return shared_.emplace(message, error).first->second;
    }

    std::vector<const Thread*> making_;
    int withTraces_ = 0;
    std::map<std::string, Ref, std::less<>> shared_;
    Ref reserve_ = kNull;
};

Ref constructThrowable(Thread& thread, std::string_view className, std::string_view message) {
    constexpr std::string_view kWithMessage = "(Ljava/lang/String;)V";
    if (message.empty() && libraryClass(thread, className).declaredMethod("<init>", "()V")) {
        return construct(thread, className, "()V");
    }
    return construct(thread, className, kWithMessage,
                     message.empty() ? kNull : newString(thread, message));
}

Ref throwableField(Thread& thread, Ref throwable, std::string_view name) {
    return loadField<Ref>(thread, throwable,
                          classOf(thread, throwable).ancestors[1]->offsetOf(name));
}

}  // namespace

Ref newThrowable(Thread& thread, std::string_view className, std::string_view message, Ref cause) {
    const Root keptCause(thread, cause);
    try {
        const Root throwable(thread, constructThrowable(thread, className, message));
        if (cause != kNull) {
            const Class& base = *classOf(thread, throwable).ancestors[1];
            storeReference(thread, throwable, base.offsetOf("cause"), cause);
        }
        return throwable;
    } catch (const JavaException&) {
        return thread.takeException();
    }
}

void throwObject(Thread& thread, Ref throwable) {
    thread.setException(throwable);
    throw JavaException{};
}

void throwJava(Thread& thread, std::string_view className, std::string_view message, Ref cause) {
    throwObject(thread, newThrowable(thread, className, message, cause));
}

Ref newStackOverflowError(Thread& thread) {
    try {
        // A scope may have no room for so long a trace.
        const AllocateIn guard(thread, thread.isNoHeap() ? thread.mutator().area : nullptr);
        return newBareError(thread, "java/lang/StackOverflowError", {}, kMaxBacktraceFrames);
    } catch (const JavaException&) {
        return thread.takeException();
    }
}

Ref newOutOfMemoryError(Thread& thread, std::string_view message) {
    return thread.vm().state<OutOfMemoryErrors>().make(thread, message);
}

void reserveErrors(Thread& thread) {
    // An area that grows has room whenever the first error is needed.
    if (thread.vm().options().immortalSize) {
        thread.vm().state<OutOfMemoryErrors>().reserve(thread);
    }
}

void throwStackOverflow(Thread& thread) { throwObject(thread, newStackOverflowError(thread)); }

void throwOutOfMemory(Thread& thread, std::string_view message) {
    const Ref error = newOutOfMemoryError(thread, message);
    if (error == kNull) {
        throw std::runtime_error(
            concat({"out of memory before the program could start: ", message}));
    }
    throwObject(thread, error);
}

void throwNullPointer(Thread& thread) { throwJava(thread, "java/lang/NullPointerException"); }

void throwUnsupported(Thread& thread, std::string_view feature) {
    throwJava(thread, "java/lang/UnsupportedOperationException",
              concat({"rtjvm does not support ", feature}));
}

Ref newArrayIndexException(Thread& thread, std::int32_t index, std::int32_t length) {
    return newThrowable(thread, "java/lang/ArrayIndexOutOfBoundsException",
                        concat({"Index ", std::to_string(index), " out of bounds for length ",
                                std::to_string(length)}));
}

Ref newClassCastException(Thread& thread, const Class& actual, const Class& wanted) {
    return newThrowable(thread, "java/lang/ClassCastException",
                        concat({"class ", actual.javaName(), " cannot be cast to class ",
                                wanted.javaName(), " ", describeOrigins(thread, actual, wanted)}));
}

Ref newArrayStoreException(Thread& thread, const Class& stored) {
    return newThrowable(thread, "java/lang/ArrayStoreException", stored.javaName());
}

bool pendingExceptionIs(Thread& thread, std::string_view className) {
    const Class* klass = bootLoader(thread.vm()).find(className);
    return klass != nullptr && classOf(thread, thread.exception()).isSubtypeOf(*klass);
}

std::string summarizeThrowable(Thread& thread, Ref throwable) {
    const std::string name = classOf(thread, throwable).javaName();
    const Ref message = throwableField(thread, throwable, "detailMessage");
    return message == kNull ? name : concat({name, ": ", toUtf8(thread, message)});
}

std::string describeThrowable(Thread& thread, Ref throwable) {
    constexpr int kMaxCauses = 16;
    std::string text;
    Root current(thread, throwable);
    for (int depth = 0; current != kNull && depth <= kMaxCauses; ++depth) {
        text += concat({depth > 0 ? "Caused by: " : "", summarizeThrowable(thread, current), "\n"});
        const Ref backtrace = backtraceOf(thread, current);
        for (std::int32_t i = 0; backtrace != kNull && i < arrayLength(thread, backtrace); ++i) {
            const auto frame = loadElement<std::int64_t>(thread, backtrace, i);
            text += concat({"\tat ", describeFrame(unpackFrame(thread.vm(), frame)), "\n"});
        }
        const Ref cause = throwableField(thread, current, "cause");
        current = cause != current ? cause : kNull;
    }
    return text;
}

}  // namespace rtjvm
