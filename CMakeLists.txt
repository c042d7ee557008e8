cmake_minimum_required(VERSION 3.25)
project(rtjvm VERSION 0.1.0 LANGUAGES CXX)

include(CTest)
include(cmake/compiler.cmake)
include(cmake/java.cmake)
include(cmake/layer.cmake)
include(cmake/libraries.cmake)

# Top to bottom: each folder may include only the ones before it.
foreach(folder support classfile memarea gc analysis vm interpreter native javalib samples
               benchmarks tools)
  if(EXISTS "${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt")
    add_subdirectory(${folder})
  endif()
endforeach()

add_subdirectory(packaging)

if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
