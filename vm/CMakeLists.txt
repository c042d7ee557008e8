find_package(Boost REQUIRED CONFIG COMPONENTS context)
find_package(nlohmann_json REQUIRED)

rtjvm_layer(vm
  USES support classfile memarea gc
  LIBRARIES Boost::context nlohmann_json::nlohmann_json spdlog_headers)
