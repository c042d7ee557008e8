package training;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts of the class library that most programs spend time in. */
final class Library {
    private static final Random RANDOM = new Random(5);

    private Library() {}

    private record Point(int x, int y) {}

    public static long hashing() {
        Map<Integer, Integer> counts = new HashMap<>();
        Map<String, Long> recent = new LinkedHashMap<>(16, 0.75f, true);
        Set<Point> visited = new HashSet<>();
        long total = 0;
        for (int i = 0; i < 60000; i++) {
            int key = RANDOM.nextInt(9000);
            counts.put(key, counts.getOrDefault(key, 0) + 1);
            recent.merge("key" + key % 500, 1L, Long::sum);
            if (!visited.add(new Point(key % 70, key / 70)) && counts.containsKey(i)) {
                total += counts.remove(i);
            }
        }
        for (int round = 0; round < 20; round++) {
            for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
                total += entry.getKey() * entry.getValue();
            }
        }
        return total + recent.size();
    }

    public static long ordering() {
        TreeMap<Integer, Point> tree = new TreeMap<>();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < 20000; i++) {
            points.add(new Point(RANDOM.nextInt(5000), i));
            tree.put(points.get(i).x(), points.get(i));
        }
        List<Integer> keys = new ArrayList<>(tree.keySet());
        Collections.shuffle(keys, RANDOM);
        Collections.sort(keys);
        points.sort(Comparator.comparingInt(Point::x).thenComparing(Point::y));
        int[] plain = RANDOM.ints(30000).toArray();
        Arrays.sort(plain);
        return points.get(9).y() + keys.get(9) + Arrays.binarySearch(plain, 0);
    }

    public static long queues() {
        long total = 0;
        BitSet seen = new BitSet();
        for (Queue<Long> queue : List.<Queue<Long>>of(new ArrayDeque<>(), new LinkedList<>(),
                                                      new PriorityQueue<>())) {
            for (int i = 0; i < 50000; i++) {
                queue.add(i * 7919L % 1009);
                if (queue.size() > 200) {
                    total += queue.poll();
                    seen.flip((int) total & 0xFFF);
                }
            }
        }
        return total + seen.cardinality();
    }

    public static long concurrency() throws InterruptedException {
        LinkedBlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
        Map<Integer, AtomicLong> counters = new ConcurrentHashMap<>();
        for (int i = 0; i < 60000; i++) {
            queue.put(i % 300);
            counters.computeIfAbsent(queue.take(), key -> new AtomicLong()).incrementAndGet();
        }
        return counters.get(7).get();
    }

    public static long streams() {
        List<Point> points = IntStream.range(0, 2000).mapToObj(i -> new Point(i % 37, i)).toList();
        long total = 0;
        for (int round = 0; round < 50; round++) {
            total += points.stream().filter(p -> p.y() % 3 != 0).mapToInt(Point::x).sum();
            total += points.stream().collect(Collectors.groupingBy(Point::x)).size();
            total += points.stream().map(Point::y).map(y -> y * y).reduce(0, Integer::sum);
        }
        return total;
    }

    public static long text() {
        long total = 0;
        for (int round = 0; round < 250; round++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < 60; i++) {
                line.append("Item").append((char) ('a' + i % 26)).append('=').append(i * round)
                        .append(", ");
            }
            String all = line.toString();
            for (int i = 0; i < all.length(); i++) {
                char c = all.charAt(i);
                if (c >= '0' && c <= '9' || Character.isUpperCase(c)) {
                    total += c - '0';
                }
            }
            for (String field : all.trim().split(",")) {
                int at = field.indexOf('=');
                total += Integer.parseInt(field.substring(at + 1)) + field.toUpperCase().hashCode();
                total += field.startsWith(" It") ? field.compareTo(all) : 1;
            }
            total += line.reverse().length() + String.format("%5d %.2f", round, total / 3.0).length();
        }
        return total;
    }

    public static long patterns() {
        String log = "at 12:30 user7@example.org sent 4.5 kB; ".repeat(100);
        Pattern pattern = Pattern.compile("(\\w+)@([a-z.]+)|\\d+(\\.\\d+)?");
        long total = 0;
        for (int round = 0; round < 25; round++) {
            total += pattern.matcher(log).results().count() + log.replaceAll("\\s+", "_").length();
        }
        return total;
    }

    public static long bigNumbers() {
        BigInteger factorial = BigInteger.ONE;
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 1; i < 2500; i++) {
            factorial = factorial.multiply(BigInteger.valueOf(i)).add(BigInteger.TEN);
            sum = sum.add(BigDecimal.ONE.divide(BigDecimal.valueOf(i), 30, RoundingMode.HALF_UP));
        }
        return factorial.toString().length() + sum.longValue();
    }

    public static long encodings() throws NoSuchAlgorithmException {
        ByteBuffer buffer = ByteBuffer.allocate(6000);
        long total = 0;
        for (int round = 0; round < 20; round++) {
            buffer.clear();
            while (buffer.remaining() >= 6) {
                buffer.putInt(RANDOM.nextInt()).putShort((short) round);
            }
            byte[] encoded = ("\u00e9" + Base64.getEncoder().encodeToString(buffer.array()))
                    .getBytes(StandardCharsets.UTF_8);
            total += MessageDigest.getInstance("SHA-256").digest(encoded)[0];
            total += MessageDigest.getInstance("MD5").digest(encoded)[0];
        }
        return total;
    }
}
