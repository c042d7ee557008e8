/** The 1 kHz loop is released on time, while its logger makes the collector work. */
// @classpath {samples}
// @run --clock=virtual -Xmx100k
// @args 300
// @no-stress
// @repeatable
// @stat gc.cycles > 0
// @stat threads.control.releases == 301
// @stat threads.control.max_release_latency_ns < 50000
// @expect   100 ms  speed  55.40  drive  91.04
// @expect   200 ms  speed  79.98  drive  95.86
// @expect   300 ms  speed  90.96  drive  98.09
// @expect 300 periods, 0 deadlines missed, 0 readings dropped
public class ControlLoopSample {
    public static void main(String[] args) throws Exception {
        ControlLoop.main(args);
    }
}
