import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Executors, futures, fork/join, parallel streams, Flow and Timer. */
public class Pools {
    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    @SuppressWarnings("serial")
    static final class Fibonacci extends RecursiveTask<Integer> {
        private final int n;

        Fibonacci(int n) {
            this.n = n;
        }

        @Override
        protected Integer compute() {
            if (n < 2) {
                return n;
            }
            Fibonacci left = new Fibonacci(n - 1);
            left.fork();
            return new Fibonacci(n - 2).compute() + left.join();
        }
    }

    static void use(ExecutorService pool) throws Exception {
        List<Callable<Integer>> squares =
                IntStream.range(0, 20).<Callable<Integer>>mapToObj(i -> () -> i * i).toList();
        int sum = 0;
        for (Future<Integer> square : pool.invokeAll(squares)) {
            sum += square.get();
        }
        System.out.println(sum + " " + pool.invokeAny(squares.subList(3, 4)));
        Show.thrown("failed", () -> pool.submit(() -> 1 / "".length()).get());
        var completions = new ExecutorCompletionService<String>(pool);
        completions.submit(() -> "completed");
        System.out.println(completions.take().get());
        Future<?> endless = pool.submit(() -> new CountDownLatch(1).await(1, TimeUnit.DAYS));
        Show.thrown("timed out", () -> endless.get(1, MS));
        pool.shutdownNow();
        Show.value("terminated", () -> pool.awaitTermination(1, TimeUnit.MINUTES));
        Show.thrown("rejected", () -> pool.execute(() -> {}));
    }

    static void timers() throws Exception {
        ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(2);
        CountDownLatch ticks = new CountDownLatch(6);
        Future<?> ticker = scheduler.scheduleAtFixedRate(ticks::countDown, 0, 1, MS);
        Show.value("scheduled", scheduler.schedule(() -> "later", 2, MS)::get);
        ticks.await();
        Show.value("cancelled", () -> ticker.cancel(false));
        scheduler.shutdown();
        Timer timer = new Timer("timer");
        timer.scheduleAtFixedRate(new TimerTask() {
            private int runs;

            @Override
            public void run() {
                System.out.println(Thread.currentThread().getName() + " " + ++runs);
                if (runs == 3) {
                    timer.cancel();
                }
            }
        }, 1, 2);
    }

    static void futures() {
        Show.value("combined", () -> CompletableFuture.supplyAsync(() -> 6)
                .thenCombineAsync(CompletableFuture.supplyAsync(() -> 7, CompletableFuture.delayedExecutor(1, MS)), (a, b) -> a * b)
                .join());
        Show.value("timeout", () -> new CompletableFuture<>().orTimeout(1, MS).exceptionally(Object::toString).get());
        StringBuffer received = new StringBuffer();
        CompletableFuture<Void> done;
        try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
            done = publisher.consume(received::append);
            IntStream.range(0, 10).forEach(publisher::submit);
        }
        done.join();
        System.out.println(received);
    }

    static void parallelism() {
        Show.value("fork/join", () -> new ForkJoinPool(3).invoke(new Fibonacci(15)));
        Show.value("sum", () -> IntStream.range(0, 10_000).parallel().filter(i -> i % 3 == 0).sum());
        Show.value("groups", () -> IntStream.range(0, 1000).parallel().boxed()
                .collect(Collectors.groupingByConcurrent(i -> i % 3, Collectors.counting())));
        Show.value("ordered", () -> IntStream.range(0, 500).parallel().map(i -> i * 7 % 500).sorted().skip(495).toArray());
        int[] numbers = new int[20_000];
        Arrays.parallelSetAll(numbers, i -> i * 7919 % 20_000);
        Arrays.parallelSort(numbers);
        Arrays.parallelPrefix(numbers, Integer::sum);
        System.out.println(Arrays.hashCode(numbers));
        ConcurrentHashMap<Integer, Integer> map = new ConcurrentHashMap<>();
        IntStream.range(0, 100).parallel().forEach(i -> map.put(i, i));
        Show.value("reduced", () -> map.reduceValues(1, Integer::sum));
    }

    public static void main(String[] args) throws Exception {
        use(Executors.newFixedThreadPool(3));
        use(Executors.newCachedThreadPool());
        use(Executors.newSingleThreadExecutor());
        use(Executors.newWorkStealingPool(2));
        futures();
        parallelism();
        timers();
    }
}
