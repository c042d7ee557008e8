#include "main_class.h"

#include "classfile/class_file.h"
#include "classfile/classpath/class_path_entry.h"
#include "classfile/error.h"
#include "support/files.h"
#include "support/text.h"

namespace rtjvm::launcher {
namespace {

std::string mainClassOfJar(const std::string& path) {
    const auto jar = classfile::ClassPathEntry::open(path);
    if (!jar->isJar()) {
        throw LaunchError(path + " is a folder, not a jar");
    }
    const std::string_view name = jar->manifest()->value("Main-Class").value_or("");
    if (name.empty()) {
        throw LaunchError(concat({"the manifest of ", path, " has no Main-Class; name the class: ",
                                  "rtjvm -cp ", path, " <main class>"}));
    }
    return replaced(name, '/', '.');
}

MainClass mainClassOfFile(const std::string& path) {
    const std::string contents = readFile(path, classfile::kMaxEntrySize);
    std::vector<std::uint8_t> bytes(contents.begin(), contents.end());
    WorkMeter unmetered;
    const classfile::ClassFile file(bytes, path, classfile::Trust::kUntrusted, unmetered);
    const std::string name = replaced(file.name(), '/', '.');

    const std::string fullPath = canonicalPath(path).value_or(path);
    const std::string tail = concat({"/", file.name(), ".class"});
    if (fullPath.ends_with(tail)) {
        return {name, parentPath(fullPath.substr(0, fullPath.size() - tail.size() + 1)), {}};
    }
    return {name, parentPath(fullPath), std::move(bytes)};
}

}  // namespace

MainClass findMainClass(const CommandLine& line, const char* environmentPath) {
    const std::string& target = line.target;
    const bool isGiven = line.classPath || environmentPath != nullptr;
    const std::string given =
        line.classPath.value_or(environmentPath != nullptr ? environmentPath : ".");
    try {
        if (line.isJar) {
            return {mainClassOfJar(target), target, {}};
        }
        if (target.ends_with(".class")) {
            MainClass found = mainClassOfFile(target);
            found.classPath += isGiven ? ":" + given : "";
            return found;
        }
    } catch (const classfile::ClassFileError& error) {
        throw LaunchError(concat({"cannot load ", target, "\nCaused by: ",
                                  replaced(error.javaClass(), '/', '.'), ": ", error.what()}));
    } catch (const std::runtime_error& error) {
        throw LaunchError(error.what());
    }
    return {replaced(target, '/', '.'), given, {}};
}

}  // namespace rtjvm::launcher
