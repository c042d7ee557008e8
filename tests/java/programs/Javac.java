// @no-stress
// @collectors incremental
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.tools.ToolProvider;

/** The platform's compiler makes a class that the program then loads, and reports a mistake. */
public class Javac {
    static void compile(String expression) throws Exception {
        Files.writeString(Path.of("Made.java"), """
                public class Made implements java.util.function.Supplier<Object> {
                    public Object get() { return %s; }
                }
                """.formatted(expression));
        Show.numbers(ToolProvider.getSystemJavaCompiler()
                .run(null, null, System.out, "-source", "8", "-Xlint:-options", "Made.java"));
    }

    public static void main(String[] args) throws Exception {
        compile("java.sql.Types.INTEGER + \" \" + java.util.Optional.of(1)");
        Show.numbers(Arrays.hashCode(Files.readAllBytes(Path.of("Made.class"))));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {Path.of("").toUri().toURL()})) {
            Object made = loader.loadClass("Made").getConstructor().newInstance();
            System.out.println(((Supplier<?>) made).get());
        }
        compile("missing");
    }
}
