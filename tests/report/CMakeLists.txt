rtjvm_unit_tests(report)
