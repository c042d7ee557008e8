/** A 1 kHz thread beside one that allocates flat out, large arrays included, is never late. */
// @collectors incremental concurrent-copy
// @no-stress
// @repeatable
// @options --clock=virtual -Xmx32m
// @stat gc.cycles >= 5
// @stat gc.forced_completions == 0
// @stat threads.watcher.releases >= 150
// @stat threads.watcher.deadline_misses == 0
// @stat threads.watcher.max_release_latency_ns <= 20000
// @stat threads.watcher.max_response_ns <= 100000
// @exit 0
import java.util.Random;

public class ReleaseJitter {
    static volatile int releases;

    public static void main(String[] args) {
        Watcher.start(() -> {
            Garbage.make(200);
            releases++;
        });
        Random random = new Random(1);
        Object[] kept = new Object[20_000];
        for (int i = 0; releases < 150; i++) {
            kept[i % kept.length] = new long[random.nextInt(40)];
            if (i % 2000 == 0) {
                Garbage.make(random.nextInt(1 << 20));
            }
        }
    }
}
