import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Heap and direct buffers in both byte orders, and text in the common encodings. */
// @no-stress
public class BuffersAndCharsets {
    public static void main(String[] args) {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            exercise(ByteBuffer.allocate(96).order(order));
            exercise(ByteBuffer.allocateDirect(96).order(order));
        }
        for (String name : List.of("UTF-8", "utf-16", "UTF-16LE", "UTF-32", "latin1", "US-ASCII",
                "windows-1252", "KOI8-R", "Shift_JIS", "GB18030", "IBM037", "ISO-2022-JP")) {
            Charset charset = Charset.forName(name);
            byte[] bytes = "aé€ж日😀".getBytes(charset);
            System.out.println(charset + " " + HexFormat.of().formatHex(bytes) + " " + new String(bytes, charset));
        }
        Show.value("malformed", () -> StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(new byte[] {-61})));
        Show.value("unknown", () -> Charset.forName("none"));
        Show.value("known", () -> Charset.availableCharsets().size());
    }

    static void exercise(ByteBuffer buffer) {
        buffer.put((byte) 1).putShort((short) -2).putInt(3).putLong(-4).putDouble(0.5).putChar('é');
        buffer.asIntBuffer().put(new int[] {1, 2, 3, 4, 5, 6, 7, 8});
        long[] longs = new long[4];
        buffer.asLongBuffer().get(longs);
        Show.numbers(longs);
        Show.numbers(buffer.getShort(1), buffer.getInt(3), buffer.getLong(7), buffer.clear().hashCode());
        ByteBuffer copy = ByteBuffer.allocateDirect(96).put(buffer).put(60, (byte) 9).flip();
        Show.numbers(buffer.flip().mismatch(copy), buffer.position(7).compact().getLong(0));
        Show.thrown("overflow", () -> buffer.putLong(0));
        Show.thrown("read-only", () -> buffer.asReadOnlyBuffer().put(0, (byte) 0));
    }
}
