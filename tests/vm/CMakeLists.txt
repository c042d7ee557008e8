rtjvm_unit_tests(vm rtjvm_analysis rtjvm_interpreter rtjvm_native)
target_compile_definitions(vm_tests PRIVATE
  "RTJVM_LIBRARY_IMAGE=\"${PROJECT_BINARY_DIR}/share/rtjvm/library.img\"")
add_dependencies(vm_tests javalib)
