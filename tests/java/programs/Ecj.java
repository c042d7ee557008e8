// @classpath /usr/share/java/eclipse-jdt-core.jar
// @args {project}/samples {build}/share/rtjvm/rtjvm-api.jar
// @no-stress
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The Eclipse compiler makes the same class files of the samples as it does on OpenJDK. */
public class Ecj {
    public static void main(String[] args) throws Exception {
        String[] options = {
            "-17", "-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", args[1], "-d", "out", args[0]
        };
        PrintWriter messages = new PrintWriter(System.out, true);
        if (!BatchCompiler.compile(options, messages, messages, null)) {
            throw new AssertionError("the samples do not compile");
        }
        try (Stream<Path> files = Files.walk(Path.of("out"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                System.out.println(file + " " + Files.size(file) + " " + checksum.getValue());
            }
        }
    }
}
