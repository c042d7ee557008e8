rtjvm_layer(interpreter USES vm)

if(RTJVM_SANITIZE)
  target_compile_definitions(rtjvm_interpreter PUBLIC RTJVM_SANITIZED)
endif()

# Debian's defaults would add a canary or a landing pad to every handler.
set_source_files_properties(handlers.cpp PROPERTIES
  COMPILE_OPTIONS "-fno-stack-protector;-fomit-frame-pointer;-fno-tree-slp-vectorize;-g0")
