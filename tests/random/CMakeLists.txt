add_test(NAME random.programs
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/compare" --build "${PROJECT_BINARY_DIR}")
