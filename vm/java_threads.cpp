#include "vm/java_threads.h"

#include <cstdio>
#include <string>
#include <system_error>
#include <utility>

#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/monitors.h"
#include "vm/objects.h"
#include "vm/sched/dispatcher.h"
#include "vm/sched/host.h"
#include "vm/sched/monitor_control.h"
#include "vm/sched/shutdown.h"
#include "vm/sched/signals.h"
#include "vm/sched/thread_objects.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

void complain(const std::string& text) { std::fputs(text.c_str(), stderr); }

template <class... Arguments>
void callThreadMethod(Thread& thread, std::string_view name, std::string_view descriptor,
                      Arguments... arguments) {
    const Ref object = threadObjectOf(thread);
    Method& method = *threadFields(thread).threadClass->declaredMethod(name, descriptor);
    callJava(thread, method, object, arguments...);
}

/// Passes the exception that the thread is throwing to its uncaught-exception handler.
void reportUncaught(Thread& thread) {
    const Root thrown(thread, thread.takeException());
    try {
        callThreadMethod(thread, "dispatchUncaughtException", "(Ljava/lang/Throwable;)V",
                         thrown.get());
    } catch (const JavaException&) {
        // Memory may be exhausted, so the original is shown without running Java code.
        const std::string failure = classOf(thread, thread.takeException()).javaName();
        const std::string where = " in thread \"" + thread.name() + "\"";
        complain("\nException: " + failure + " thrown from the UncaughtExceptionHandler" + where +
                 "\nIt was handling " + describeThrowable(thread, thrown));
    }
}

/// Runs a step of a thread's life. False if it ended in an uncaught exception.
bool runReportingUncaught(Thread& thread, FunctionRef<void(Thread&)> step) {
    try {
        step(thread);
        return true;
    } catch (const JavaException&) {
        reportUncaught(thread);
        return false;
    }
}

void dropThreadLocals(Thread& thread) {
    try {
        if (!thread.isNoHeap()) {
            callThreadMethod(thread, "exit", "()V");
        }
    } catch (const JavaException&) {
        // As in OpenJDK, there is nobody left to tell.
        thread.takeException();
    }
}

/// Makes Thread.isAlive false and wakes the joiners.
void announceEnd(Thread& thread) {
    const ThreadFields& fields = threadFields(thread);
    const Root object(thread, thread.object());
    enterIgnoringCeiling(thread, object);
    const Ref link = linkOf(thread, object);
    // An event handler's Thread object may already have been started again.
    if (threadOfLink(thread, link) == &thread) {
        storeField(thread, link, fields.interrupted, thread.task().interrupted);
        storeField(thread, link, fields.ended, true);
    }
    thread.setObject(kNull);
    monitorNotifyAll(thread, object);
    monitorExit(thread, object);
}

void runJavaThread(Thread& thread) {
    const Ref link = linkOf(thread, thread.object());
    if (&classOf(thread, link) == threadFields(thread).linkClass) {
        // Called directly, so that stack traces end at the program's own run method.
        runThreadBody(thread);
    } else {
        runReportingUncaught(thread,
                             [link](Thread& self) { callVirtual(self, link, "live", "()V"); });
    }
    announceEnd(thread);
}

void runShutdownHooks(Thread& thread) {
    // Adding a hook loads this class.
    if (findLoadedClass(bootLoader(thread.vm()), "java/lang/Shutdown") != nullptr) {
        thread.vm().state<ShutdownWatch>().begin();
        callStatic(thread, "java/lang/Shutdown", "shutdown", "()V");
    }
}

}  // namespace

int runProgram(Vm& vm, FunctionRef<void(Thread&)> main) {
    configureHost(vm.options());
    vm.state<Signals>().installDefaults();
    return vm.scheduler().run([main](Thread& thread) {
        thread.task().isMain = true;
        const bool succeeded = runReportingUncaught(thread, main);
        if (thread.object() != kNull) {
            dropThreadLocals(thread);
            announceEnd(thread);
        }
        dispatcherOf(thread).awaitUserThreads(thread);
        runReportingUncaught(thread, &runShutdownHooks);
        thread.scheduler().halt(succeeded ? 0 : 1);
    });
}

void runThreadBody(Thread& thread) {
    runReportingUncaught(thread,
                         [](Thread& self) { callVirtual(self, self.object(), "run", "()V"); });
    dropThreadLocals(thread);
}

Ref threadObjectOf(Thread& thread) {
    if (thread.object() == kNull) [[unlikely]] {
        const AllocateImmortal immortal(thread);
        const Root name(thread, newString(thread, thread.name()));
        thread.setObject(construct(thread, "java/lang/Thread", "(Ljava/lang/String;JZ)V",
                                   name.get(), handleOf(thread), thread.task().isMain));
    }
    return thread.object();
}

const ThreadFields& threadFields(Thread& thread) {
    ThreadFields& fields = thread.vm().state<ThreadFields>();
    if (fields.threadClass == nullptr) [[unlikely]] {
        Class& threadClass = libraryClass(thread, "java/lang/Thread");
        Class& link = libraryClass(thread, "jdk/internal/rtjvm/VmThread");
        fields = {.threadClass = &threadClass,
                  .linkClass = &link,
                  .name = threadClass.offsetOf("name"),
                  .link = threadClass.offsetOf("vmThread"),
                  .handle = link.offsetOf("handle"),
                  .interrupted = link.offsetOf("interrupted"),
                  .ended = link.offsetOf("ended")};
    }
    return fields;
}

Ref linkOf(Thread& thread, Ref threadObject) {
    const std::uint32_t offset = threadFields(thread).link;
    return loadField<Ref>(thread, threadObject, offset);
}

Thread* threadOfLink(Thread& thread, Ref link) {
    const ThreadFields& fields = threadFields(thread);
    if (loadField<bool>(thread, link, fields.ended)) {
        return nullptr;
    }
    return threadWithHandle(thread, loadField<ThreadHandle>(thread, link, fields.handle));
}

Thread* threadWithHandle(Thread& thread, ThreadHandle handle) {
    return dispatcherOf(thread).threads().withHandle(handle);
}

Thread& startJavaThread(Thread& thread, ThreadSpec spec) {
    const ThreadFields& fields = threadFields(thread);
    const Ref link = linkOf(thread, spec.object);
    spec.name = toUtf8(thread, loadField<Ref>(thread, spec.object, fields.name));
    shade(thread, spec.object);
    Thread* started = nullptr;
    std::string refusal;
    try {
        started = &thread.scheduler().spawn(std::move(spec), runJavaThread);
    } catch (const std::system_error& error) {
        refusal = error.what();
    }
    if (started == nullptr) {
        throwOutOfMemory(thread, "unable to create native thread: " + refusal);
    }
    storeField(thread, link, fields.handle, handleOf(*started));
    storeField(thread, link, fields.ended, false);
    started->task().interrupted = loadField<bool>(thread, link, fields.interrupted);
    return *started;
}

}  // namespace rtjvm
