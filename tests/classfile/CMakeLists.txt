rtjvm_unit_tests(classfile)
