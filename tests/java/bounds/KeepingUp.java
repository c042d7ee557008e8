/**
 * With no tuning, no cycle is forced in a heap of 1.5 times the live data, or 3 times for a copying
 * one, even when that data is the dearest to trace and arrays are made as fast as they are zeroed.
 */
// @collectors incremental concurrent-copy
// @no-stress
// @options --clock=virtual -Xmx6m
// @run -Dbytes=100
// @run -Dbytes=1000
// @run -Dbytes=100000
// @run -Dbytes=1000 --gc-schedule=slack
// @stat gc.cycles >= 15
// @stat gc.forced_completions == 0
// @stat gc.pause_ns.max <= 60000
// @exit 0
import java.lang.ref.Reference;

public class KeepingUp {
    record Node(Node next) {}

    public static void main(String[] args) {
        int bytes = Integer.getInteger("bytes");
        int length = (TightHeap.liveBytes() - bytes) / TightHeap.sizeOf(() -> new Node(null));
        Node list = null;
        for (int i = 0; i < length; i++) {
            list = new Node(list);
        }
        for (int made = 0; made < 20 << 20; made += bytes) {
            Garbage.make(bytes);
        }
        Reference.reachabilityFence(list);
    }
}
