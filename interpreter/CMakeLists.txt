rtjvm_layer(interpreter USES vm)

if(RTJVM_SANITIZE)
  target_compile_definitions(rtjvm_interpreter PUBLIC RTJVM_SANITIZED)
endif()

# Debian's defaults would add a canary or a landing pad to every handler.
set_source_files_properties(handlers.cpp PROPERTIES
  COMPILE_OPTIONS "-fno-stack-protector;-fomit-frame-pointer;-fno-tree-slp-vectorize;-g0")

# Superinstructions take long to compile, and add no source code for a sanitizer or linter to see.
option(RTJVM_FEW_SUPERINSTRUCTIONS "Keep only the first 40 superinstructions" OFF)
if(RTJVM_FEW_SUPERINSTRUCTIONS)
  file(STRINGS superinstructions.def first REGEX "^RTJVM_FUSE" LIMIT_COUNT 40)
  list(JOIN first "\n" first)
  file(CONFIGURE OUTPUT few/interpreter/superinstructions.def CONTENT "${first}\n#undef RTJVM_FUSE\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS superinstructions.def)
  target_include_directories(rtjvm_interpreter BEFORE PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/few")
endif()
