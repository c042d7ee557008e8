import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** Compresses a text with XZ for Java, and expands it again. */
public final class XzRoundTrip extends Benchmark {
    private static long roundTrip(byte[] text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(4))) {
            out.write(text);
        }
        try (InputStream in = new XZInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            return packed.size() + Arrays.hashCode(in.readAllBytes());
        }
    }

    @Override
    long round() {
        StringBuilder text = new StringBuilder();
        while (text.length() < 200_000) {
            text.append(randomWord()).append(' ');
        }
        try {
            return roundTrip(text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    public static void main(String[] args) {
        new XzRoundTrip().run(args, 1);
    }
}
