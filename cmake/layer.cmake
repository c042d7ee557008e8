# rtjvm_layer(NAME [USES layer...] [LIBRARIES target...])
#
# Makes the library rtjvm_NAME from every source file below the current folder. The source root is
# on nobody's include path: each layer exports a link to its own folder alone, so including a header
# of a layer that is not in USES does not compile.
function(rtjvm_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;LIBRARIES")
  set(exported "${PROJECT_BINARY_DIR}/include/${name}")
  file(MAKE_DIRECTORY "${exported}")
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${exported}/${name}" SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  add_library(rtjvm_${name} STATIC ${sources})
  set_target_properties(rtjvm_${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_include_directories(rtjvm_${name} PUBLIC "${exported}")
  list(TRANSFORM layer_USES PREPEND rtjvm_)
  target_link_libraries(rtjvm_${name} PUBLIC ${layer_USES} PRIVATE ${layer_LIBRARIES})
endfunction()
