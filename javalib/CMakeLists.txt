# The class library: our classes and patches over the installed JDK's, in one mapped image.

find_package(Java 17 EXACT REQUIRED COMPONENTS Development)
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(GET javac PARENT_PATH jdk)
cmake_path(GET jdk PARENT_PATH jdk)

set(modules
  java.base java.compiler java.datatransfer java.desktop java.instrument java.logging
  java.management java.management.rmi java.naming java.net.http java.prefs java.rmi java.scripting
  java.security.jgss java.security.sasl java.sql java.sql.rowset java.transaction.xa java.xml
  java.xml.crypto jdk.charsets jdk.compiler jdk.crypto.ec jdk.dynalink jdk.httpserver
  jdk.localedata jdk.management jdk.net jdk.random jdk.unsupported jdk.xml.dom jdk.zipfs)

# Patches of these modules are compiled along with those of java.base.
set(patched java.desktop,java.management)

set(home "${PROJECT_BINARY_DIR}/share/rtjvm")
set(work "${CMAKE_CURRENT_BINARY_DIR}")
set(short_run -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto)
list(TRANSFORM short_run PREPEND -J OUTPUT_VARIABLE javac_options)
list(APPEND javac_options -encoding UTF-8 -proc:none -Xlint:all -Werror)
set(asm
  --add-exports java.base/jdk.internal.org.objectweb.asm=ALL-UNNAMED
  --add-exports java.base/jdk.internal.org.objectweb.asm.commons=ALL-UNNAMED
  --add-exports java.base/jdk.internal.org.objectweb.asm.tree=ALL-UNNAMED)
set(builder "${Java_JAVA_EXECUTABLE}" ${short_run} ${asm} -cp "${work}/builder")

file(GLOB builder_sources CONFIGURE_DEPENDS builder/*.java)
add_custom_command(OUTPUT builder.stamp
  COMMAND "${javac}" ${javac_options} ${asm} -d builder ${builder_sources}
  COMMAND "${CMAKE_COMMAND}" -E touch builder.stamp
  DEPENDS ${builder_sources}
  COMMENT "Compiling the class library's builder"
  VERBATIM)

# An upgraded JDK's files keep the package's dates, so only their content shows the change.
add_custom_target(jdk_release
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${jdk}/release" jdk.release
  BYPRODUCTS jdk.release
  COMMENT "Checking the JDK's version"
  VERBATIM)

add_custom_command(OUTPUT jdk.stamp
  COMMAND "${CMAKE_COMMAND}" "-DJDK=${jdk}" "-DMODULES=${modules}" "-DWORK=${work}/jdk"
          "-DHOME=${home}" -P "${CMAKE_CURRENT_SOURCE_DIR}/cmake/extract_jdk.cmake"
  COMMAND ${builder} PrepareJdk jdk/classes ${modules}
  COMMAND "${CMAKE_COMMAND}" -E touch jdk.stamp
  DEPENDS jdk.release cmake/extract_jdk.cmake builder/PrepareJdk.java
  COMMENT "Taking the JDK's classes"
  VERBATIM)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.java)
add_custom_command(OUTPUT classes.stamp "${home}/rtjvm-api.jar"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf classes
  COMMAND "${CMAKE_COMMAND}" -E make_directory classes/javax/realtime classes/rtjvm "${home}"
  COMMAND "${javac}" ${javac_options} -g:source,lines -XDstringConcat=inline
          -XDignore.symbol.file -Xlint:-exports
          --add-modules ${patched} --add-reads java.base=${patched}
          --patch-module "java.base=${CMAKE_CURRENT_SOURCE_DIR}/src" -d classes ${sources}
  COMMAND "${CMAKE_COMMAND}" -E chdir classes
          "${CMAKE_COMMAND}" -E tar cf "${home}/rtjvm-api.jar" --format=zip javax/realtime rtjvm
  COMMAND ${builder} ApplyPatches classes jdk/classes "${CMAKE_CURRENT_SOURCE_DIR}/scope-exits.txt"
  COMMAND "${CMAKE_COMMAND}" -E touch classes.stamp
  DEPENDS ${sources} scope-exits.txt builder.stamp jdk.stamp
  COMMENT "Compiling javalib"
  VERBATIM)

# The targets are chained so that each step belongs to exactly one of them.
add_custom_target(javalib_builder DEPENDS builder.stamp)
add_custom_target(javalib_classes DEPENDS classes.stamp)
add_dependencies(javalib_classes javalib_builder jdk_release)

add_custom_command(OUTPUT "${home}/library.img"
  COMMAND rtjvm-pack "${home}/library.img" "--first=${CMAKE_CURRENT_SOURCE_DIR}/start-up.txt"
          classes jdk/classes
  DEPENDS rtjvm-pack classes.stamp jdk.stamp start-up.txt
  COMMENT "Packing the class library"
  VERBATIM)
add_custom_target(javalib ALL DEPENDS "${home}/library.img")
add_dependencies(javalib javalib_classes)
