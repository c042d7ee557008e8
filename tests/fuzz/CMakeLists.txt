# libFuzzer targets. They need the sanitizers; tests/fuzz/run runs them.

add_custom_target(fuzzers)

# rtjvm_fuzzer(NAME target...): the program NAME_fuzzer, and a short pass of it as a test.
function(rtjvm_fuzzer name)
  add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
  set_target_properties(${name}_fuzzer PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  target_link_libraries(${name}_fuzzer PRIVATE ${ARGN} fuzzing_engine)
  add_dependencies(fuzzers ${name}_fuzzer)
  if(RTJVM_SANITIZE)
    add_test(NAME fuzz.${name}
      COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" --build "${PROJECT_BINARY_DIR}" ${name})
  else()
    set_target_properties(${name}_fuzzer PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

# Each target has its own main, since one of them must run libFuzzer inside a VM.
add_library(fuzzing_engine INTERFACE)
if(RTJVM_SANITIZE)
  execute_process(COMMAND "${CMAKE_CXX_COMPILER}"
      "-print-file-name=libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a"
    OUTPUT_VARIABLE engine OUTPUT_STRIP_TRAILING_WHITESPACE)
  target_link_libraries(fuzzing_engine INTERFACE "${engine}")
  target_compile_options(fuzzing_engine INTERFACE -fsanitize=fuzzer-no-link)
endif()

# The rest of the VM reports no coverage, so that a collection does not count as a new path.
option(RTJVM_FUZZ_COVERAGE "Let the code that reads input guide the fuzzers" OFF)
if(RTJVM_FUZZ_COVERAGE)
  foreach(reader support classfile interpreter command_line task_file)
    target_compile_options(rtjvm_${reader} PRIVATE -O1 -fsanitize=fuzzer-no-link)
  endforeach()
  add_dependencies(fuzzers javalib samples)
endif()

rtjvm_fuzzer(parser rtjvm_classfile)
rtjvm_fuzzer(launcher rtjvm_command_line)
rtjvm_fuzzer(task_file rtjvm_task_file)
rtjvm_fuzzer(translator rtjvm_interpreter rtjvm_native)
target_compile_definitions(translator_fuzzer PRIVATE
  "RTJVM_HOME=\"${PROJECT_BINARY_DIR}/share/rtjvm\"")
