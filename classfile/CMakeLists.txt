find_package(ZLIB REQUIRED)

rtjvm_layer(classfile USES support LIBRARIES ZLIB::ZLIB)
