import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.realtime.LTMemory;

/**
 * The library works in a scope and on a no-heap thread, whichever kind of thread used it first, and
 * only its first use takes immortal memory.
 */
// @run -Dorder=scope,noheap,heap
// @run -Dorder=noheap,heap,scope
// @run -Dorder=heap,noheap,scope
// @run -Dorder=heap,noheap,scope --no-heap-check=store
// @no-stress
// @expect 1.5 x 7   2.50
// @expect 1.5 x 7   2.50
// @expect 1.5 x 7   2.50
public class EverydayLibrary extends Scopes {
    enum Mode { IDLE, BUSY }

    record Point(int x, double y, String name) {}

    record Use(String expected, Callable<?> code) {}

    static final Map<String, Integer> TABLE = new HashMap<>(Map.of("k", 1));
    static final TreeMap<String, Integer> SORTED = new TreeMap<>(TABLE);
    static final LTMemory SCOPE = new LTMemory(8 << 20);
    static int seven = 7;
    static int round;

    static final Use[] USES = {
        new Use("a7 2.5 7.0E-9 c", () -> "a" + seven + ' ' + 2.5f + " " + seven / 1e9 + " " + 'c'),
        new Use("[B, A] straße", () -> List.of("b,a".toUpperCase().split(",")) + " " + "STRAßE".toLowerCase()),
        new Use("a#b# true", () -> "a12b3".replaceAll("\\d+", "#") + " " + "é".matches("\\p{L}")),
        new Use("é€", () -> new String("é€".getBytes("UTF-16"), StandardCharsets.UTF_16)),
        new Use("7000 7 7 true", () -> (Object) (seven * 1000) + " " + (Long) 7L + " " + (Short) (short) 7 + " " + (Boolean) true),
        new Use("1234.5 -17 ff", () -> Double.parseDouble("1.2345e3") + " " + Long.parseLong("-17") + " " + Integer.toHexString(255)),
        new Use("1,234,567  3.14 1.0e+10 00ff", () -> String.format("%,d %5.2f %.1e %04x", 1234567, Math.PI, 1e10, 255)),
        new Use("1.234,50", () -> String.format(Locale.GERMANY, "%,.2f", 1234.5)),
        new Use("1,234.57 12%", () -> new DecimalFormat("#,##0.00").format(1234.567) + " " + NumberFormat.getPercentInstance().format(0.12)),
        new Use("7 of 1,000", () -> MessageFormat.format("{0} of {1}", seven, 1000)),
        new Use("0.14286 302", () -> BigDecimal.ONE.divide(new BigDecimal(seven), new java.math.MathContext(5)) + " " + BigInteger.TWO.pow(1000).toString().length()),
        new Use("[1, 2, 3]", () -> sorted(new ArrayList<>(List.of(3, 1, 2)))),
        new Use("{a=1, b=2} [a] 1 [2]", () -> new TreeMap<>(Map.of("b", 2, "a", 1)) + " " + new TreeSet<>(Set.of("a")) + " " + new PriorityQueue<>(List.of(2, 1)).peek() + " " + new ArrayDeque<>(List.of(2))),
        new Use("[k] [1] [k=1] [k] {k=1}", () -> TABLE.keySet() + " " + TABLE.values() + " " + TABLE.entrySet() + " " + SORTED.keySet() + " " + SORTED.descendingMap()),
        new Use("{k=1}", () -> new ConcurrentHashMap<>(TABLE)),
        new Use("BUSY [IDLE, BUSY] {IDLE=1}", () -> Mode.valueOf("BUSY") + " " + EnumSet.allOf(Mode.class) + " " + new EnumMap<>(Map.of(Mode.IDLE, 1))),
        new Use("1", () -> switch (Mode.values()[seven % 2]) { case IDLE -> 0; case BUSY -> 1; }),
        new Use("Point[x=7, y=0.5, name=p] true", () -> new Point(seven, 0.5, "p") + " " + new Point(1, 1, "").equals(new Point(1, 1, ""))),
        new Use("{0=[0, 2], 1=[1]}", () -> IntStream.range(0, 3).boxed().collect(Collectors.groupingBy(n -> n % 2))),
        new Use("java.lang.ArithmeticException: / by zero", () -> thrown(() -> 1 / (seven - 7))),
        new Use("java.lang.ArrayIndexOutOfBoundsException: Index 7 out of bounds for length 1", () -> thrown(() -> (new int[1])[seven])),
        new Use("true", () -> thrown(() -> (new String[1])[0].length()).contains("NullPointerException: Cannot invoke")),
        new Use("Point EverydayLibrary$Mode class [I", () -> Point.class.getSimpleName() + " " + Mode.class.getName() + " " + int[].class),
        new Use("7", () -> Point.class.getMethod("x").invoke(new Point(seven, 0, ""))),
        new Use("true", () -> Math.random() < 1 && new Random().nextInt(5) < 5 && ThreadLocalRandom.current().nextInt(5) < 5),
        new Use("PT1M10S 7000 2020-03-01", () -> Duration.ofSeconds(70) + " " + TimeUnit.SECONDS.toMillis(seven) + " " + LocalDate.of(2020, 2, 29).plusDays(1)),
        new Use("1 Jan 1970 01:00", () -> DateTimeFormatter.ofPattern("d MMM yyyy HH:mm").format(Instant.EPOCH.atZone(ZoneId.of("Europe/Paris")))),
        new Use("Thu Jan 01 00:00:00 UTC 1970 1970-01", () -> new Date(0) + " " + new SimpleDateFormat("yyyy-MM").format(new Date(0))),
        new Use("12", () -> new Scanner("12 x").nextInt()),
        new Use("7 8", () -> ByteBuffer.allocate(4).putInt(seven).getInt(0) + " " + new AtomicLong(seven).incrementAndGet()),
        new Use("true", () -> new ReentrantLock().tryLock() && !Thread.currentThread().getName().isEmpty()),
        new Use("UTC", () -> System.getenv("TZ") + System.getProperty("no.such.property", "")),
    };

    public static void main(String[] args) throws Exception {
        for (String place : System.getProperty("order").split(",")) {
            switch (place) {
                case "scope" -> realtime(EverydayLibrary::useInScope);
                case "noheap" -> noHeap(EverydayLibrary::useOnNoHeapThread);
                default -> useAll();
            }
        }
    }

    static void useInScope() {
        in(SCOPE, EverydayLibrary::useAll);
        repeatIn(SCOPE);
    }

    static void useOnNoHeapThread() throws Exception {
        useAll();
        repeatIn(new LTMemory(8 << 20));
    }

    static void useAll() throws Exception {
        System.out.print(1.5);
        System.out.print(" x " + seven);
        System.out.printf(" %6.2f%n", 2.5);
        useQuietly();
    }

    static void useQuietly() throws Exception {
        for (Use use : USES) {
            try {
                same(use.expected(), String.valueOf(use.code().call()));
            } catch (Error error) {
                error.printStackTrace(System.out);
            }
        }
        System.err.printf("%d %s%n", round++, 0.25);
    }

    static void repeatIn(LTMemory scope) {
        Runnable again = logic(EverydayLibrary::useQuietly);
        takesNoImmortalMemory(() -> scope.enter(again));
    }

    static List<Integer> sorted(List<Integer> list) {
        list.sort(Comparator.comparing(n -> n * seven));
        return list;
    }

    static String thrown(Callable<?> code) {
        try {
            return "returned " + code.call();
        } catch (Exception e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            check(trace.toString().contains("at EverydayLibrary.thrown"));
            return e.toString();
        }
    }
}
