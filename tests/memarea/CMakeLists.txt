rtjvm_unit_tests(memarea)
