#include "classfile/classpath/libzip.h"

#include <dlfcn.h>

#include "classfile/classpath/class_path_entry.h"
#include "support/text.h"

namespace rtjvm::classfile {
namespace {

void* loadLibzip() {
    // Debian 12 has the first name, later systems the second. The library is never unloaded.
    for (const char* name : {"libzip.so.4", "libzip.so.5"}) {
        if (void* library = dlopen(name, RTLD_LAZY | RTLD_LOCAL)) {
            return library;
        }
    }
    throw ClassPathError(concat({"reading jars needs libzip (package libzip4): ", dlerror()}));
}

}  // namespace

Libzip::Libzip() {
    void* library = loadLibzip();
    const auto bind = [library]<class Function>(Function*& function, const char* name) {
        function = reinterpret_cast<Function*>(dlsym(library, name));
        if (function == nullptr) {
            throw ClassPathError(concat({"the installed libzip lacks ", name}));
        }
    };
    bind(createFileSource, "zip_source_file_create");
    bind(freeSource, "zip_source_free");
    bind(open, "zip_open_from_source");
    bind(discard, "zip_discard");
    bind(entryCount, "zip_get_num_entries");
    bind(entryName, "zip_get_name");
    bind(describeEntry, "zip_stat_index");
    bind(openEntry, "zip_fopen_index");
    bind(readEntry, "zip_fread");
    bind(closeEntry, "zip_fclose");
    bind(archiveError, "zip_strerror");
    bind(entryError, "zip_file_strerror");
    bind(errorText, "zip_error_strerror");
    bind(freeError, "zip_error_fini");
}

}  // namespace rtjvm::classfile
