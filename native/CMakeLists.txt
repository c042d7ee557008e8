find_package(ZLIB REQUIRED)

rtjvm_layer(native USES vm analysis LIBRARIES ZLIB::ZLIB)

# Each file NAME_natives.cpp defines the function nameNatives(); list them all for the registry.
file(GLOB_RECURSE native_files CONFIGURE_DEPENDS *_natives.cpp)
set(declarations "")
set(entries "")
foreach(path ${native_files})
  cmake_path(GET path STEM function)
  while(function MATCHES "^([^_]*)_(.)(.*)$")
    string(TOUPPER "${CMAKE_MATCH_2}" initial)
    set(function "${CMAKE_MATCH_1}${initial}${CMAKE_MATCH_3}")
  endwhile()
  string(APPEND declarations "NativeClasses ${function}();\n")
  string(APPEND entries "        ${function},\n")
endforeach()
configure_file(native_files.cpp.in native_files.cpp @ONLY)
target_sources(rtjvm_native PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/native_files.cpp")

set_source_files_properties(lang/environment_natives.cpp PROPERTIES
  COMPILE_DEFINITIONS "RTJVM_VERSION=\"${PROJECT_VERSION}\"")
