import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;

/** The everyday collections under the same seeded operations. */
public class CommonCollections {
    enum Parity { EVEN, ODD }

    static void exercise(Collection<Integer> numbers) {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            numbers.add(random.nextInt(50) * 7);
            numbers.remove(random.nextInt(50) * 7);
        }
        numbers.removeIf(number -> number % 5 == 0);
        System.out.println(numbers);
    }

    /** Keys that are multiples of 1024 collide, which turns a hash bucket into a tree. */
    static void exercise(Map<Integer, String> names) {
        for (int i = 0; i < 40; i++) {
            names.merge(i * i % 37 * 1024, "x", String::concat);
        }
        names.remove(1024);
        System.out.println(names + " " + names.hashCode());
    }

    public static void main(String[] args) {
        exercise(new ArrayList<>());
        exercise(new LinkedList<>());
        exercise(new ArrayDeque<>());
        exercise(new HashSet<>());
        exercise(new TreeSet<>());
        exercise(new PriorityQueue<>());
        exercise(new HashMap<>());
        exercise(new LinkedHashMap<>());
        exercise(new TreeMap<>(Collections.reverseOrder()));

        List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        Collections.shuffle(list, new Random(2));
        Map<Parity, List<Integer>> groups = new EnumMap<>(Parity.class);
        for (int number : list) {
            groups.computeIfAbsent(Parity.values()[number % 2], key -> new ArrayList<>()).add(number);
        }
        System.out.println(groups);
        Show.value("typed array", () -> list.toArray(new Number[0]));
        Show.thrown("immutable", () -> List.of(1).add(2));
        Show.thrown("changed meanwhile", () -> list.forEach(list::add));
    }
}
