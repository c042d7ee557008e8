rtjvm_jar(process_subjects "${CMAKE_CURRENT_BINARY_DIR}/subjects.jar" ALL)

foreach(suite signals reports host)
  add_test(NAME process.${suite} COMMAND python3 -B -m unittest ${suite}_test
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(process.${suite} PROPERTIES ENVIRONMENT
    "RTJVM_BUILD=${PROJECT_BINARY_DIR};RTJVM_SANITIZE=$<BOOL:${RTJVM_SANITIZE}>")
endforeach()
