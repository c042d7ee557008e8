rtjvm_jar(compare_subject "${CMAKE_CURRENT_BINARY_DIR}/subject.jar" ALL)

add_test(NAME tools.compare COMMAND python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/compare_test.py")
set_tests_properties(tools.compare PROPERTIES ENVIRONMENT "RTJVM_BUILD=${PROJECT_BINARY_DIR}")
