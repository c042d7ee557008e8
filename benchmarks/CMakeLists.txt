rtjvm_jar(benchmarks "${CMAKE_CURRENT_BINARY_DIR}/benchmarks.jar")
