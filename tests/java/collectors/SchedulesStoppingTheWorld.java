/** A collector thread that stops the world starts its cycles before memory has run out. */
// @collectors mark-sweep
// @no-stress
// @options --clock=virtual -Xmx2m
// @run --gc-schedule=slack
// @run --gc-schedule=sporadic --gc-period=1ms --gc-budget=500us
// @run --gc-schedule=periodic --gc-period=200us
// @stat gc.cycles >= 5
// @stat gc.forced_completions == 0
// @exit 0
public class SchedulesStoppingTheWorld {
    public static void main(String[] args) {
        Churn churn = new Churn(512 << 10);
        for (int round = 0; round < 20; round++) {
            churn.round(round);
        }
    }
}
