find_package(CLI11 REQUIRED)

# Reading the command line needs no VM, so tests and fuzzers can link this part alone.
add_library(rtjvm_command_line STATIC
  argument_file.cpp command_line.cpp main_class.cpp vm_flags.cpp)
target_include_directories(rtjvm_command_line
  PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}" "$<TARGET_PROPERTY:rtjvm_vm,INTERFACE_INCLUDE_DIRECTORIES>")
target_link_libraries(rtjvm_command_line PUBLIC rtjvm_classfile rtjvm_gc PRIVATE CLI11::CLI11)

add_executable(rtjvm main.cpp main_method.cpp messages.cpp process_setup.cpp)
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS "RTJVM_VERSION=\"${PROJECT_VERSION}\"")
target_link_libraries(rtjvm PRIVATE rtjvm_command_line rtjvm_interpreter rtjvm_native spdlog_headers)
if(NOT RTJVM_SANITIZE)
  # At a fixed address, the tables of handlers and natives need no relocation.
  target_link_options(rtjvm PRIVATE -static-libstdc++ -static-libgcc -no-pie
    LINKER:--as-needed LINKER:--gc-sections)
endif()
