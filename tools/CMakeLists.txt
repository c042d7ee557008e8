# Each folder with a CMakeLists.txt of its own holds one command.
file(GLOB commands CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(command ${commands})
  cmake_path(GET command PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()

# What it takes to run a Java program: the rtjvm command, the library image and the API jar.
add_custom_target(rtjvm_all)
foreach(part rtjvm javalib)
  if(TARGET ${part})
    add_dependencies(rtjvm_all ${part})
  endif()
endforeach()
