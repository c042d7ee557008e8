#include "vm/loading/pool_cache.h"

#include <string>

#include "classfile/class_file.h"
#include "vm/loading/loader.h"
#include "vm/loading/metadata.h"
#include "vm/objects.h"
#include "vm/root.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

/// An error and its cause as text, so that it holds on to no object of any area.
struct ResolutionFailure {
    std::string_view className;
    std::string_view message;
    const ResolutionFailure* cause = nullptr;
};

ResolutionFailure& failureOf(Thread& thread, Ref throwable) {
    const Class* klass = &classOf(thread, throwable);
    while (!klass->isLibrary) {
        klass = klass->superclass;
    }
    const Ref message = loadField<Ref>(thread, throwable, klass->offsetOf("detailMessage"));
    const std::string text = message != kNull ? toModifiedUtf8(thread, message) : "";
    Memory& memory = thread.vm().memory();
    return newMetadata<ResolutionFailure>(memory, klass->name, copyToMetadata(memory, text));
}

}  // namespace

void PoolCache::setOnce(std::uintptr_t value) {
    if (class_.resolved == nullptr) {
        class_.resolved =
            newMetadataArray<std::uintptr_t>(class_.loader->memory(), class_.file->pool().size())
                .data();
    }
    if (class_.resolved[index_] == 0) {
        class_.resolved[index_] = value;
    }
}

void PoolCache::recordFailure(Thread& thread) {
    if (!pendingExceptionIs(thread, "java/lang/LinkageError")) {
        return;
    }
    const Ref error = thread.exception();
    ResolutionFailure& failure = failureOf(thread, error);
    const Root cause(thread,
                     loadField<Ref>(thread, error, classOf(thread, error).offsetOf("cause")));
    if (cause != kNull && classOf(thread, cause).name == "java/lang/ClassNotFoundException") {
        failure.cause = &failureOf(thread, cause);
    }
    setOnce(reinterpret_cast<std::uintptr_t>(&failure) | kFailureTag);
}

void PoolCache::repeatFailure(Thread& thread) const {
    const auto& failure = *reinterpret_cast<const ResolutionFailure*>(word() & ~kTagMask);
    const ResolutionFailure* cause = failure.cause;
    throwJava(thread, failure.className, failure.message,
              cause != nullptr ? newThrowable(thread, cause->className, cause->message) : kNull);
}

}  // namespace rtjvm
