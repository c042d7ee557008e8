rtjvm_unit_tests(support)
