# cmake -DJDK=folder -DMODULES=list -DWORK=folder -DHOME=folder -P extract_jdk.cmake
#
# Unpacks the modules' classes into WORK/classes, and copies to HOME the data files that they look
# for under java.home, with the licences.

file(REMOVE_RECURSE "${WORK}")
file(MAKE_DIRECTORY "${WORK}/classes/META-INF/modules" "${WORK}/META-INF")
foreach(module ${MODULES})
  file(ARCHIVE_EXTRACT INPUT "${JDK}/jmods/${module}.jmod" DESTINATION "${WORK}" PATTERNS classes)
  file(RENAME "${WORK}/classes/module-info.class" "${WORK}/classes/META-INF/modules/${module}")
endforeach()

# The large parts of java.desktop that only a screen, a printer or a sound card could use.
foreach(package com/sun/java/swing com/sun/media javax/swing/plaf/nimbus javax/swing/plaf/synth
                sun/awt/X11 sun/print)
  file(REMOVE_RECURSE "${WORK}/classes/${package}")
endforeach()

file(ARCHIVE_EXTRACT INPUT "${JDK}/jmods/java.base.jmod" DESTINATION "${HOME}"
     PATTERNS conf/net.properties conf/security lib/tzdb.dat lib/security)
file(ARCHIVE_EXTRACT INPUT "${JDK}/jmods/java.logging.jmod" DESTINATION "${HOME}" PATTERNS conf)
file(ARCHIVE_EXTRACT INPUT "${JDK}/jmods/jdk.compiler.jmod" DESTINATION "${HOME}" PATTERNS lib)

# Programs start another VM as java.home/bin/java.
file(MAKE_DIRECTORY "${HOME}/bin")
file(CREATE_LINK ../../../bin/rtjvm "${HOME}/bin/java" SYMBOLIC)

# Compilers recognise a Java home by these three files.
file(WRITE "${HOME}/lib/modules" "The classes are in library.img.\n")
file(STRINGS "${JDK}/release" version REGEX "^JAVA_VERSION=")
file(WRITE "${HOME}/release" "${version}\n")
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf "${HOME}/lib/jrt-fs.jar" --format=zip META-INF
                WORKING_DIRECTORY "${WORK}" COMMAND_ERROR_IS_FATAL ANY)

foreach(module ${MODULES})
  file(GLOB notices "${JDK}/legal/${module}/*")
  file(MAKE_DIRECTORY "${HOME}/legal/${module}")
  foreach(notice ${notices})
    cmake_path(GET notice FILENAME name)
    file(COPY_FILE "${notice}" "${HOME}/legal/${module}/${name}")
  endforeach()
endforeach()
# Debian keeps the JDK's own licence with the package's documentation.
if(EXISTS "${JDK}/docs/copyright")
  file(COPY_FILE "${JDK}/docs/copyright" "${HOME}/legal/copyright")
endif()
