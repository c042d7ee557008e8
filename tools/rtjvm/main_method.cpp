#include "main_method.h"

#include "classfile/classpath/class_path.h"
#include "messages.h"
#include "support/text.h"
#include "vm/call.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/options.h"
#include "vm/scheduler.h"
#include "vm/strings.h"

namespace rtjvm::launcher {
namespace {

[[noreturn]] void refuseToRun(Thread& thread, const std::string& message) {
    reportError(message);
    thread.scheduler().halt(1);
}

/// The usual reasons why a class is not found.
std::string missingClassHints(const Options& options, const MainClass& mainClass) {
    const std::string& name = mainClass.name;
    if (name.ends_with(".jar")) {
        return "\nTo run a jar, put -jar in front of it.";
    }
    if (name.ends_with(".java")) {
        return "\nrtjvm runs class files: compile the source with javac first.";
    }
    std::string hints =
        concat({"\nThe class path is ", mainClass.classPath.empty() ? "." : mainClass.classPath});
    const classfile::ClassPath classPath(options.classPath);
    for (const std::string& problem : classPath.problems()) {
        hints += "\n  " + problem;
    }
    return hints;
}

Class& loadMainClass(Thread& thread, const MainClass& mainClass) {
    Vm& vm = thread.vm();
    try {
        if (!mainClass.strayFile.empty()) {
            return defineClass(thread, applicationLoader(vm), mainClass.strayFile, "",
                               vm.options().classPath.front());
        }
        return classForName(thread, applicationLoader(vm), replaced(mainClass.name, '.', '/'));
    } catch (const JavaException&) {
        const bool missing = pendingExceptionIs(thread, "java/lang/ClassNotFoundException") ||
                             pendingExceptionIs(thread, "java/lang/NoClassDefFoundError");
        const Root cause(thread, thread.takeException());
        refuseToRun(thread, concat({"could not find or load main class ", mainClass.name,
                                    "\nCaused by: ", trim(describeThrowable(thread, cause)),
                                    missing ? missingClassHints(vm.options(), mainClass) : ""}));
    }
}

Method& mainMethodOf(Thread& thread, const Class& klass) {
    Method* method = klass.findMethod("main", "([Ljava/lang/String;)V");
    if (method != nullptr && method->isPublic() && method->isStatic()) {
        return *method;
    }
    std::string_view fault = "not found";
    if (method != nullptr) {
        fault = method->isPublic() ? "is not static" : "is not public";
    }
    refuseToRun(thread, concat({"main method ", fault, " in class ", klass.javaName(),
                                "; declare it as: public static void main(String[] args)"}));
}

/// Immortal, so that real-time threads may read them.
Ref newArgumentArray(Thread& thread, const std::vector<std::string>& arguments) {
    const AllocateImmortal immortal(thread);
    const Ref array = newArray(thread, arrayClassOf(thread, *thread.vm().core().string),
                               static_cast<std::int32_t>(arguments.size()));
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        storeElement(thread, array, i, newString(thread, arguments[i]));
    }
    return array;
}

}  // namespace

void runMainMethod(Thread& thread, const MainClass& mainClass) {
    Class& klass = loadMainClass(thread, mainClass);
    Method& method = mainMethodOf(thread, klass);
    initialize(thread, klass);
    initialize(thread, *method.owner);
    callJava(thread, method, newArgumentArray(thread, thread.vm().options().arguments));
}

}  // namespace rtjvm::launcher
