import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;

/** Runs the classes that a test has written in Jasmin. */
public final class Assembled {
    private Assembled() {}

    /**
     * Calls {@code static Object run()} of each public class in the listing that is in no package,
     * and prints the result or the class of the error. A failure must repeat, so it tries twice.
     */
    public static void runAll(String listing) throws IOException {
        try (InputStream input = Assembled.class.getResourceAsStream(listing)) {
            for (String line : new String(input.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (line.startsWith(".class public ") && !line.contains("/")) {
                    String name = line.substring(line.lastIndexOf(' ') + 1);
                    System.out.println(name + ": " + outcome(name) + ", " + outcome(name));
                }
            }
        }
    }

    private static String outcome(String className) {
        try {
            return String.valueOf(Class.forName(className).getMethod("run").invoke(null));
        } catch (InvocationTargetException thrown) {
            return thrown.getCause().getClass().getName();
        } catch (ReflectiveOperationException | LinkageError thrown) {
            return thrown.getClass().getName();
        }
    }
}
