import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;

/** Checksums, and deflating to the same bytes as OpenJDK although rtjvm works in slices. */
// @no-stress
public class Compression {
    static final byte[] DATA = new byte[100_000];

    public static void main(String[] args) throws Exception {
        Random random = new Random(3);
        for (int i = 0; i < DATA.length; i++) {
            DATA[i] = (byte) (i % 20_000 < 9000 ? 0 : random.nextInt(16));
        }
        for (Checksum checksum : List.of(new CRC32(), new Adler32(), new CRC32C())) {
            checksum.update(7);
            checksum.update(DATA, 1, 99_000);
            checksum.update(direct(DATA.length).put(DATA).flip());
            Show.numbers(checksum.getValue());
        }
        for (int level : new int[] {0, 1, 6, 9}) {
            roundTrip(level, ByteBuffer.wrap(DATA), ByteBuffer.allocate(110_000), direct(DATA.length));
            roundTrip(level, direct(DATA.length).put(DATA).flip(), direct(110_000), ByteBuffer.allocate(DATA.length));
        }
        dictionary();
        gzip();
    }

    static ByteBuffer direct(int size) {
        return ByteBuffer.allocateDirect(size);
    }

    static void roundTrip(int level, ByteBuffer plain, ByteBuffer packed, ByteBuffer unpacked)
            throws DataFormatException {
        Deflater deflater = new Deflater();
        deflater.setLevel(level);
        deflater.setInput(plain);
        deflater.finish();
        while (!deflater.finished()) {
            deflater.deflate(packed);
        }
        Inflater inflater = new Inflater();
        inflater.setInput(packed.flip());
        // Stored blocks end where a call to zlib does, so only their contents can be compared.
        Show.numbers(level == 0 ? 0 : packed.hashCode(), inflater.inflate(unpacked),
                unpacked.flip().mismatch(plain.flip()), inflater.getAdler(), inflater.getRemaining());
        deflater.end();
        inflater.end();
    }

    static void dictionary() throws DataFormatException {
        byte[] words = "sensor reading".getBytes();
        byte[] packed = new byte[99];
        byte[] text = new byte[99];
        Deflater deflater = new Deflater();
        deflater.setDictionary(words);
        deflater.setInput(words);
        Inflater inflater = new Inflater();
        inflater.setInput(packed, 0, deflater.deflate(packed, 0, 99, Deflater.SYNC_FLUSH));
        System.out.println(inflater.inflate(text) + " " + inflater.needsDictionary());
        Show.thrown("wrong dictionary", () -> inflater.setDictionary(text));
        inflater.setDictionary(words);
        System.out.println(new String(text, 0, inflater.inflate(text)) + " " + inflater.finished());
        inflater.reset();
        inflater.setInput(words);
        Show.value("damaged", () -> inflater.inflate(text));
    }

    static void gzip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(DATA);
        }
        byte[] packed = bytes.toByteArray();
        Show.numbers(Arrays.hashCode(packed));
        for (int length : new int[] {packed.length, 5000}) {
            Show.value("gunzip", () -> Arrays.equals(DATA,
                    new GZIPInputStream(new ByteArrayInputStream(packed, 0, length)).readAllBytes()));
        }
    }
}
