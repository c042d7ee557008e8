import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/** Collections and boxing: shortest paths in a graph kept in maps, lists and a priority queue. */
public final class RoutePlanner extends Benchmark {
    private static final int TOWNS = 1000;

    record Road(int town, int length) implements Comparable<Road> {
        @Override
        public int compareTo(Road other) {
            return Integer.compare(length, other.length);
        }
    }

    private Map<Integer, List<Road>> buildMap() {
        Map<Integer, List<Road>> roads = new HashMap<>();
        for (int town = 0; town < TOWNS; town++) {
            List<Road> leaving = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                leaving.add(new Road(random(TOWNS), 1 + random(100)));
            }
            roads.put(town, leaving);
        }
        return roads;
    }

    @Override
    long round() {
        Map<Integer, List<Road>> roads = buildMap();
        Set<Integer> reached = new HashSet<>();
        TreeMap<Integer, Integer> townsAtDistance = new TreeMap<>();
        PriorityQueue<Road> frontier = new PriorityQueue<>();
        frontier.add(new Road(0, 0));
        while (!frontier.isEmpty()) {
            Road route = frontier.poll();
            if (!reached.add(route.town())) {
                continue;
            }
            int before = townsAtDistance.getOrDefault(route.length(), 0);
            townsAtDistance.put(route.length(), before + 1);
            for (Road road : roads.get(route.town())) {
                if (!reached.contains(road.town())) {
                    frontier.add(new Road(road.town(), route.length() + road.length()));
                }
            }
        }
        long total = 0;
        for (Map.Entry<Integer, Integer> entry : townsAtDistance.entrySet()) {
            total += (long) entry.getKey() * entry.getValue();
        }
        return total;
    }

    public static void main(String[] args) {
        new RoutePlanner().run(args, 40);
    }
}
