rtjvm_jar(samples "${PROJECT_BINARY_DIR}/share/rtjvm/samples.jar" ALL)
