rtjvm_unit_tests(gc)
