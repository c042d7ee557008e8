import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/**
 * A stack that overflows inside natives, initialisers or class loaders gives StackOverflowError,
 * and leaves the VM and its library working. With the larger stack, the VM's own runs out first.
 */
// @run -Xss128k
// @run -Xss8m
// @collectors concurrent-copy
// @no-stress
// @expect reflection: java.lang.StackOverflowError
// @expect constructor by reflection: java.lang.StackOverflowError
// @expect method handle: java.lang.StackOverflowError
// @expect proxy: java.lang.StackOverflowError
// @expect record: java.lang.StackOverflowError
// @expect in an area: java.lang.StackOverflowError
// @expect in a scope: java.lang.StackOverflowError
// @expect inside an initialiser: java.lang.StackOverflowError
// @expect that class again: java.lang.NoClassDefFoundError
// @expect initialisers without end: java.lang.StackOverflowError
// @expect loaders without end: java.lang.StackOverflowError
// @expect first use at the brink: [1, 2.50]
public class OverflowInside {
    record Ring(Object[] next) {
        @Override
        public String toString() {
            return "ring " + next[0];
        }
    }

    record Holder(Object content) {}

    public static final class SelfMade {
        public SelfMade() throws ReflectiveOperationException {
            SelfMade.class.getConstructor().newInstance();
        }
    }

    static final class Bottomless {
        static final int DEPTH = descend();

        static int descend() {
            return descend() + 1;
        }
    }

    /** Each copy of this class initialises another. */
    public static final class Link {
        static {
            initialiseNewLink();
        }
    }

    static final class LinkLoader extends ClassLoader {
        static final byte[] BYTES = read();

        static byte[] read() {
            try (InputStream in = getSystemResourceAsStream("OverflowInside$Link.class")) {
                return in.readAllBytes();
            } catch (IOException failure) {
                throw new IllegalStateException(failure);
            }
        }

        Class<?> define() {
            return defineClass(null, BYTES, 0, BYTES.length);
        }
    }

    static final class PassingLoader extends ClassLoader {
        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            return Class.forName(name, false, new PassingLoader());
        }
    }

    static MethodHandle handle;

    public static void initialiseNewLink() {
        try {
            Class<?> link = new LinkLoader().define();
            Class.forName(link.getName(), true, link.getClassLoader());
        } catch (ClassNotFoundException failure) {
            throw new IllegalStateException(failure);
        }
    }

    static void reflect() throws ReflectiveOperationException {
        OverflowInside.class.getDeclaredMethod("reflect").invoke(null);
    }

    static void invokeHandle() throws Throwable {
        handle.invoke();
    }

    static void nestInImmortal() {
        ImmortalMemory.instance().executeInArea(OverflowInside::nestInImmortal);
    }

    static void nestInScope() {
        RealtimeThread.getCurrentMemoryArea().executeInArea(OverflowInside::nestInScope);
    }

    /** Tries the call with no stack left, and then with a frame more each time, until it works. */
    static Object atTheBrink(Callable<?> call) throws Exception {
        try {
            return atTheBrink(call);
        } catch (StackOverflowError overflow) {
            return call.call();
        }
    }

    static void showCause(String label, Show.Action action) {
        Show.thrown(label, () -> {
            try {
                action.run();
            } catch (Exception wrapper) {
                Throwable cause = wrapper;
                while (cause.getCause() != null) {
                    cause = cause.getCause();
                }
                throw cause;
            }
        });
    }

    static void overflowInEachPlace() {
        showCause("reflection", OverflowInside::reflect);
        showCause("constructor by reflection", SelfMade::new);
        showCause("method handle", OverflowInside::invokeHandle);
        showCause("proxy", () -> Proxy.newProxyInstance(null, new Class<?>[0], (self, method, arguments) -> self.hashCode()).hashCode());
        Object[] next = new Object[1];
        next[0] = new Holder(new Ring(next));
        showCause("record", next[0]::toString);
        showCause("in an area", OverflowInside::nestInImmortal);
        showCause("in a scope", () -> new LTMemory(1 << 20).enter(OverflowInside::nestInScope));
        showCause("inside an initialiser", () -> Show.numbers(Bottomless.DEPTH));
        showCause("that class again", () -> Show.numbers(Bottomless.DEPTH));
        showCause("initialisers without end", OverflowInside::initialiseNewLink);
        showCause("loaders without end", () -> new PassingLoader().loadClass("Absent"));
        Show.value("first use at the brink", () -> atTheBrink(() ->
                Stream.of("2.50", "1").map(BigDecimal::new).collect(Collectors.toCollection(TreeSet::new))));
    }

    public static void main(String[] args) throws Exception {
        handle = MethodHandles.lookup().findStatic(OverflowInside.class, "invokeHandle", MethodType.methodType(void.class));
        new RealtimeThread(null, null, null, null, null, OverflowInside::overflowInEachPlace).start();
    }
}
