# The Java tests are found when ctest starts, so a new one needs no new configuration.
configure_file(find_tests.cmake.in find_tests.cmake @ONLY)
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/find_tests.cmake")
