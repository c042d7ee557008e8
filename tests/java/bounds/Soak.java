/**
 * With mixed and drifting sizes in the tightest heap, neither pauses nor the heap needed grow with
 * time. {@code --flags=-Dscale=100} runs it for that much longer.
 */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx3m
// @run --barrier=dijkstra
// @run --barrier=steele
// @stat gc.cycles > 100
// @stat gc.forced_completions == 0
// @stat gc.pause_ns.max <= 60000
// @expect level
public class Soak {
    public static void main(String[] args) {
        Churn churn = new Churn(TightHeap.liveBytes());
        long early = 0;
        for (int round = 0; round < 12 * Integer.getInteger("scale", 1) * Churn.DRIFT_ROUNDS; round++) {
            churn.round(round);
            if (round == 2 * Churn.DRIFT_ROUNDS - 1) {
                early = TightHeap.usedAfterCollecting();
            }
        }
        long late = TightHeap.usedAfterCollecting();
        churn.round(0);
        System.out.println(late <= early * 1.03 ? "level" : "grew from " + early + " to " + late);
    }
}
