find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
# As headers only, so that a fuzzer instruments it.
find_path(TOML_HEADERS toml++/toml.h REQUIRED)

add_library(rtjvm_task_file STATIC task_file.cpp)
target_include_directories(rtjvm_task_file PUBLIC .)
target_link_libraries(rtjvm_task_file PUBLIC rtjvm_analysis)

add_library(rtjvm_plan STATIC
  calibration.cpp document.cpp explanation.cpp flags.cpp json_report.cpp measurements.cpp
  trial.cpp trial_machine.cpp vm_run.cpp)
target_link_libraries(rtjvm_plan
  PUBLIC rtjvm_task_file rtjvm_process rtjvm_report PRIVATE nlohmann_json::nlohmann_json)

add_executable(rtjvm-plan command_line.cpp main.cpp)
target_link_libraries(rtjvm-plan PRIVATE rtjvm_plan CLI11::CLI11)

# The work is done in analysis/ and in the VM, and optimising these libraries' headers is slow.
foreach(target rtjvm_task_file rtjvm_plan rtjvm-plan)
  target_compile_options(${target} PRIVATE -O0)
endforeach()
