/** The 1 kHz loop is released on time, while its logger makes the collector work. */
// @classpath {samples}
// @run --clock=virtual -Xmx300k
// @args 300
// @no-stress
// @repeatable
// @stat gc.cycles > 0
// @stat threads.control.releases == 301
// @stat threads.control.max_release_latency_ns < 50000
// @expect x
public class ControlLoopSample {
    public static void main(String[] args) throws Exception {
        ControlLoop.main(args);
    }
}
