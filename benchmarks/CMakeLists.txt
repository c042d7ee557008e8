# Not built by default, since it needs the jars of tools/packages/benchmark.txt.
rtjvm_jar(benchmarks "${CMAKE_CURRENT_BINARY_DIR}/benchmarks.jar" CLASSPATH
  /usr/share/java/gson.jar /usr/share/java/xz.jar /usr/share/java/org.ow2.sat4j.core.jar)
