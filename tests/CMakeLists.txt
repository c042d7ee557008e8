find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# rtjvm_unit_tests(LAYER [target...]): one GoogleTest program from the current folder's sources.
function(rtjvm_unit_tests layer)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${layer}_tests ${sources})
  set_target_properties(${layer}_tests PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  # Optimising test code takes far longer than running it.
  target_compile_options(${layer}_tests PRIVATE -O0)
  target_link_libraries(${layer}_tests PRIVATE rtjvm_${layer} GTest::gtest_main rapidcheck ${ARGN})
  add_test(NAME unit.${layer} COMMAND ${layer}_tests --gtest_brief=1)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
