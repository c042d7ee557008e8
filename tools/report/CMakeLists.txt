rtjvm_layer(report USES support)

find_package(nlohmann_json REQUIRED)
target_link_libraries(rtjvm_report PRIVATE nlohmann_json::nlohmann_json)

# A page carries its scripts and style, so they are compiled in.
find_file(CHART_LIBRARY chart.min.js PATHS /usr/share/javascript/chart.js
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(READ "${CHART_LIBRARY}" chart_library)
file(READ page.js page_script)
file(READ page.css page_style)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${CHART_LIBRARY}" page.js page.css)
configure_file(assets.cpp.in assets.cpp @ONLY)
target_sources(rtjvm_report PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/assets.cpp")
