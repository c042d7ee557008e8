rtjvm_unit_tests(plan)
target_compile_definitions(plan_tests PRIVATE
  "RTJVM_COMMAND=\"$<TARGET_FILE:rtjvm>\"" "RTJVM_PLANS=\"${PROJECT_SOURCE_DIR}/samples/plans\"")
add_dependencies(plan_tests rtjvm_all)

add_test(NAME tools.plan COMMAND python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/plan_test.py")
set_tests_properties(tools.plan PROPERTIES ENVIRONMENT "RTJVM_BUILD=${PROJECT_BINARY_DIR}")
