#pragma once

#include <zip.h>

namespace rtjvm::classfile {

/// The functions of libzip that we call. It is loaded on first use, because it brings OpenSSL with
/// it, and loading that takes longer than a whole run of a small program.
struct Libzip {
    /// Throws ClassPathError if libzip is not installed.
    Libzip();

    decltype(&zip_source_file_create) createFileSource = nullptr;
    decltype(&zip_source_free) freeSource = nullptr;
    decltype(&zip_open_from_source) open = nullptr;
    decltype(&zip_discard) discard = nullptr;
    decltype(&zip_get_num_entries) entryCount = nullptr;
    decltype(&zip_get_name) entryName = nullptr;
    decltype(&zip_stat_index) describeEntry = nullptr;
    decltype(&zip_fopen_index) openEntry = nullptr;
    decltype(&zip_fread) readEntry = nullptr;
    decltype(&zip_fclose) closeEntry = nullptr;
    decltype(&zip_strerror) archiveError = nullptr;
    decltype(&zip_file_strerror) entryError = nullptr;
    decltype(&zip_error_strerror) errorText = nullptr;
    decltype(&zip_error_fini) freeError = nullptr;
};

}  // namespace rtjvm::classfile
