# Each shared library adds to the time of every start, so small ones are linked statically.

set(Boost_USE_STATIC_LIBS ON)
set(ZLIB_USE_STATIC_LIBS ON)

# spdlog and fmt as headers only. Debian's own header-only target still links the shared fmt.
find_path(SPDLOG_HEADERS spdlog/logger.h REQUIRED)
add_library(spdlog_headers INTERFACE)
target_compile_definitions(spdlog_headers INTERFACE SPDLOG_FMT_EXTERNAL FMT_HEADER_ONLY)

# libzip is loaded when the first jar is opened: see classfile/classpath/libzip.h.
find_path(LIBZIP_HEADERS zip.h REQUIRED)
