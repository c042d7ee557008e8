import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Object streams hold the same bytes as OpenJDK's, and read back. */
// @no-stress
public class Serialization {
    static class Base {
        int fromConstructor = 7;
    }

    /** Its version is computed from its members and its static initialiser. */
    @SuppressWarnings("serial")
    static class Node extends Base implements Serializable {
        static final Object INITIALISED = new Object();
        final double weight = Math.sqrt(2);
        transient int cache = 5;
        Node next = this;

        @Override
        public String toString() {
            return fromConstructor + " " + weight + " " + cache + " " + (next == this);
        }
    }

    record Point(int x, String name) implements Serializable {}

    public static class Packed implements Externalizable {
        private static final long serialVersionUID = 1;
        private float value;

        public Packed() {}

        @Override
        public void writeExternal(ObjectOutput out) throws IOException {
            out.writeFloat(1.5f);
        }

        @Override
        public void readExternal(ObjectInput in) throws IOException {
            value = in.readFloat();
        }

        @Override
        public String toString() {
            return "packed " + value;
        }
    }

    static byte[] bytesOf(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    static ObjectInputStream streamOver(byte[] bytes) throws IOException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes));
    }

    public static void main(String[] args) throws Exception {
        Object[] objects = {
            new Node(), new Point(1, "p"), new Packed(), DayOfWeek.MONDAY, String.class,
            new double[][] {{1.5, -0.0}, null}, new float[] {2.5f}, new TreeMap<>(Map.of(1L, 'c')),
            List.of(new BigDecimal("1.10"), LocalDate.of(2020, 2, 29)),
            new ConcurrentHashMap<>(Map.of("k", true)),
        };
        for (Object object : objects) {
            byte[] bytes = bytesOf(object);
            Show.value("hash " + Arrays.hashCode(bytes), () -> streamOver(bytes).readObject());
        }
        Show.numbers(ObjectStreamClass.lookup(Node.class).getSerialVersionUID());
        Exception failure = new IllegalStateException("outer", new IOException("inner"));
        Exception copy = (Exception) streamOver(bytesOf(failure)).readObject();
        System.out.println(copy.getCause() + " " + copy.getStackTrace()[0]);
        Show.value("not serializable", () -> bytesOf(new Base()));
        Show.value("damaged", () -> streamOver(new byte[] {1, 2, 3, 4}));
        ObjectInputStream filtered = streamOver(bytesOf(new Node()));
        filtered.setObjectInputFilter(ObjectInputFilter.Config.createFilter("!*"));
        Show.value("filtered", filtered::readObject);
    }
}
