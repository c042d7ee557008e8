# rtjvm_jar(TARGET OUTPUT [ALL] [CLASSPATH jar...])
#
# Compiles every Java file below the current folder into one jar, with the RTSJ API in sight.
function(rtjvm_jar target output)
  cmake_parse_arguments(PARSE_ARGV 2 jar "" "" "CLASSPATH")
  find_package(Java 17 EXACT REQUIRED COMPONENTS Development)
  set(api "${PROJECT_BINARY_DIR}/share/rtjvm/rtjvm-api.jar")
  list(PREPEND jar_CLASSPATH "${api}")
  list(JOIN jar_CLASSPATH ":" class_path)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.java)
  add_custom_command(OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf classes
    COMMAND "${Java_JAVAC_EXECUTABLE}" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC
            -encoding UTF-8 -proc:none -Xlint:all,-path -Werror -cp "${class_path}" -d classes
            ${sources}
    COMMAND "${Java_JAR_EXECUTABLE}" --create --file "${output}" -C classes .
    DEPENDS ${sources} "${api}"
    COMMENT "Compiling the ${target}"
    VERBATIM)
  add_custom_target(${target} ${jar_UNPARSED_ARGUMENTS} DEPENDS "${output}")
  add_dependencies(${target} javalib_classes)
endfunction()
