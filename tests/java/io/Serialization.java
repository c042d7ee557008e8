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
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Object streams hold the bytes that OpenJDK writes, and read back into equal objects. */
@SuppressWarnings("serial")
public class Serialization {
    static class Plain {
        String origin = "constructed";
    }

    static final class Node extends Plain implements Serializable {
        static final long STARTED = System.nanoTime();
        final double[] weights = {0.5, -1};
        transient int cache = 5;
        Node next = this;

        private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
            input.defaultReadObject();
            cache--;
        }

        @Override
        public String toString() {
            return origin + Arrays.toString(weights) + cache + (next == this);
        }
    }

    public static final class Custom implements Externalizable {
        String text = "new";

        public Custom() {}

        @Override
        public void writeExternal(ObjectOutput output) throws IOException {
            output.writeUTF("written");
        }

        @Override
        public void readExternal(ObjectInput input) throws IOException {
            text = input.readUTF();
        }

        private Object readResolve() {
            return text;
        }
    }

    record Reading(long time, float value, String unit, List<Character> marks)
            implements Serializable {}

    record Answer(String text) implements InvocationHandler, Serializable {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) {
            return text;
        }
    }

    static byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
            output.writeObject(object);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    public static void main(String[] args) throws Exception {
        Node node = new Node();
        node.origin = "not written";
        Object proxy = Proxy.newProxyInstance(Serialization.class.getClassLoader(),
                new Class<?>[] {Runnable.class}, new Answer("a proxy"));
        for (Object object : List.of(node, new Custom(), new Reading(1, 2, "m", List.of('x')),
                proxy, int[].class, new TreeMap<>(Map.of(1, new BigDecimal("1.50"))),
                new ConcurrentHashMap<>(Map.of("day", LocalDate.EPOCH)),
                EnumSet.of(Thread.State.NEW), new String[][] {{"a"}, null})) {
            byte[] bytes = write(object);
            Show.value(bytes.length + " " + Arrays.hashCode(bytes), () -> read(bytes));
        }
        Show.numbers(ObjectStreamClass.lookup(Node.class).getSerialVersionUID());
        Show.numbers(Arrays.hashCode(write(new Class<?>[] {Class.class, String.class})));
        Throwable failure = (Throwable) read(write(new IOException("outer", new Error("inner"))));
        System.out.println(failure + " " + failure.getCause() + " " + failure.getStackTrace()[0]);
        Show.value("plain", () -> write(new Plain()));
        ObjectInputStream filtered = new ObjectInputStream(new ByteArrayInputStream(write(node)));
        filtered.setObjectInputFilter(ObjectInputFilter.Config.createFilter("!*"));
        Show.value("filtered", filtered::readObject);
        Show.value("damaged", () -> read(new byte[] {1, 2, 3, 4}));
    }
}
