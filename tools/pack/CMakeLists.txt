# Used by the build alone, so it is not installed.
add_executable(rtjvm-pack main.cpp)
set_target_properties(rtjvm-pack PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(rtjvm-pack PRIVATE rtjvm_classfile)
