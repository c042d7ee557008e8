rtjvm_unit_tests(command_line)

rtjvm_jar(launcher_probe "${CMAKE_CURRENT_BINARY_DIR}/probe.jar" ALL)
set(suites command jar)
if(NOT RTJVM_SANITIZE)
  list(APPEND suites install)
endif()
foreach(suite ${suites})
  add_test(NAME launcher.${suite} COMMAND python3 -B -m unittest ${suite}_test
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(launcher.${suite} PROPERTIES ENVIRONMENT "RTJVM_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
