find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(rtjvm-compare
  command_line.cpp experiment.cpp main.cpp output_check.cpp statistics.cpp summary.cpp)
target_link_libraries(rtjvm-compare PRIVATE
  rtjvm_gc rtjvm_process rtjvm_report CLI11::CLI11 nlohmann_json::nlohmann_json)
# It only waits for the VM, and optimising CLI11 is slow.
target_compile_options(rtjvm-compare PRIVATE -O0)
