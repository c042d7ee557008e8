/** The collector describes itself, and a higher reclamation rate shortens its cycles. */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx16m --gc-quantum=100us
// @stat gc.pause_ns.max <= 109216
// @expect latency 109216 ns, barrier 4 ns
// @expect the rate starts at its minimum: true
// @expect rate: 500
// @expect cycles are shorter: true
// @expect negative: java.lang.IllegalArgumentException
import java.lang.ref.WeakReference;
import javax.realtime.IncrementalGC;
import javax.realtime.RealtimeSystem;
import rtjvm.ProcessorTime;

public class ReclamationRate {
    record Node(Node next) {}

    static Node list;

    /** Counts from the first pause to the end of marking. */
    static int allocationsDuringMarking() {
        System.gc();
        int count = 0;
        for (var canary = new WeakReference<>(new Object()); !canary.refersTo(null); ) {
            long start = System.nanoTime();
            Garbage.make(100);
            ProcessorTime.consume(1000);
            count += count > 0 || System.nanoTime() - start > 8000 ? 1 : 0;
        }
        return count;
    }

    public static void main(String[] args) {
        IncrementalGC collector = (IncrementalGC) RealtimeSystem.currentGC();
        System.out.println("latency " + collector.getPreemptionLatency().getNanoseconds()
                + " ns, barrier " + collector.getWriteBarrierOverhead().getNanoseconds() + " ns");
        int minimum = collector.getMinimumReclamationRate();
        System.out.println("the rate starts at its minimum: "
                + (minimum > 0 && collector.getReclamationRate() == minimum));
        for (int i = 0; i < 100_000; i++) {
            list = new Node(list);
        }
        int usual = allocationsDuringMarking();
        collector.setReclamationRate(500);
        System.out.println("rate: " + collector.getReclamationRate());
        System.out.println("cycles are shorter: " + (2 * allocationsDuringMarking() < usual));
        Show.thrown("negative", () -> collector.setReclamationRate(-1));
    }
}
