# Used by the build alone, so it is not installed.
add_executable(rtjvm-gaps main.cpp gap_finder.cpp)
set_target_properties(rtjvm-gaps PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(rtjvm-gaps PRIVATE rtjvm_native)

set(image "${PROJECT_BINARY_DIR}/share/rtjvm/library.img")
set(known "${PROJECT_SOURCE_DIR}/javalib/known-gaps.txt")
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/gaps.txt"
  COMMAND rtjvm-gaps "${image}" "${known}" "${PROJECT_BINARY_DIR}/gaps.txt"
  DEPENDS rtjvm-gaps "${image}" "${known}"
  COMMENT "Listing the class library's gaps"
  VERBATIM)
add_custom_target(gaps ALL DEPENDS "${PROJECT_BINARY_DIR}/gaps.txt")
add_dependencies(gaps javalib)
add_test(NAME library.gaps COMMAND rtjvm-gaps "${image}" "${known}")
