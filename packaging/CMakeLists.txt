# What `cmake --install` and `cpack` deliver. docs/installing.md shows the tree.

find_package(Java 17 EXACT REQUIRED COMPONENTS Development)

# These are not GNUInstallDirs' to choose: the commands find ../share/rtjvm from their own place.
set(commands rtjvm rtjvm-compare rtjvm-plan)
install(TARGETS ${commands} DESTINATION bin)
install(DIRECTORY "${PROJECT_BINARY_DIR}/share/rtjvm" DESTINATION share)
foreach(command ${commands})
  install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME ${command})
endforeach()

set(documents share/doc/rtjvm)
install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION ${documents})
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION ${documents})

file(READ "${PROJECT_SOURCE_DIR}/LICENSE" licence)
configure_file(copyright.in copyright @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/copyright" DESTINATION ${documents})
foreach(package libboost-context-dev libcli11-dev libfmt-dev libjs-chart.js libspdlog-dev
                libstdc++-12-dev libtomlplusplus-dev nlohmann-json3-dev zlib1g-dev)
  install(FILES /usr/share/doc/${package}/copyright
          DESTINATION ${documents}/licences RENAME ${package} OPTIONAL)
endforeach()

configure_file(write_manuals.cmake.in write_manuals.cmake @ONLY)
install(SCRIPT "${CMAKE_CURRENT_BINARY_DIR}/write_manuals.cmake")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The rtjvm authors" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Java virtual machine with real-time memory management")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Runs Java 17 and RTSJ 1.0.2 programs with bounded delays, on a choice of
three collectors. It carries its own class library and needs no JDK.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION java)
# libzip is loaded at run time, so no tool would find it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "libc6 (>= 2.36), libgcc-s1, libstdc++6 (>= 12), libzip4 | libzip5")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, openjdk-17-jdk-headless")
include(CPack)
