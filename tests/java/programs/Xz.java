// @classpath /usr/share/java/xz.jar
// @no-stress
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** XZ for Java compresses a file to the same bytes, expands it, and notices damage. */
public class Xz {
    static byte[] expand(Path file) throws Exception {
        try (InputStream input = new XZInputStream(Files.newInputStream(file))) {
            return input.readAllBytes();
        }
    }

    public static void main(String[] args) throws Exception {
        StringBuilder numbers = new StringBuilder();
        new Random(1).ints(8000, 0, 500).forEach(number -> numbers.append(number).append(' '));
        Path plain = Files.writeString(Path.of("numbers"), numbers);
        Path packed = Path.of("numbers.xz");
        try (OutputStream output = new XZOutputStream(
                Files.newOutputStream(packed), new LZMA2Options(4), XZ.CHECK_SHA256)) {
            Files.copy(plain, output);
        }
        byte[] bytes = Files.readAllBytes(packed);
        Show.numbers(Files.size(plain), bytes.length, Arrays.hashCode(bytes));
        System.out.println(Arrays.equals(expand(packed), Files.readAllBytes(plain)));
        bytes[bytes.length / 2]++;
        Show.value("damaged", () -> expand(Files.write(packed, bytes)));
    }
}
