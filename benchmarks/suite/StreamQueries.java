import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lambdas: stream queries over a list of orders. */
public final class StreamQueries extends Benchmark {
    record Order(int customer, String product, int quantity, long cents) {}

    @Override
    long round() {
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            orders.add(new Order(random(50), randomWord(), 1 + random(9), random(10_000)));
        }
        Map<Integer, Long> spending = orders.stream()
                .filter(order -> order.quantity() > 2)
                .collect(Collectors.groupingBy(
                        Order::customer,
                        TreeMap::new,
                        Collectors.summingLong(order -> order.cents() * order.quantity())));
        String dearest = orders.stream()
                .sorted(Comparator.comparingLong(Order::cents).reversed())
                .map(Order::product)
                .distinct()
                .limit(20)
                .collect(Collectors.joining(","));
        int offset = random(10);
        IntUnaryOperator shift = x -> x + offset;
        long squares = IntStream.range(0, 5000)
                .map(shift.andThen(x -> x * x))
                .filter(x -> x % 3 != 0)
                .asLongStream()
                .sum();
        return spending.hashCode() + dearest.hashCode() + squares;
    }

    public static void main(String[] args) {
        new StreamQueries().run(args, 80);
    }
}
