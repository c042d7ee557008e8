/** Starting a mission makes the live heap immortal, so that later cycles have nothing to do for it. */
// @run --clock=virtual -Xmx8m
// @expect before: HeapMemory
// @expect after: ImmortalMemory
// @expect moved the list and not the garbage: true
// @expect the heap is empty: true
// @expect a cycle is 20 times quicker: true
// @expect kept: 20000 nodes, young: 42, same hash: true
// @no-stress
import javax.realtime.MemoryArea;
import rtjvm.Mission;

public class MissionPhase {
    static final class Node {
        Node next;
        int[] young;
    }

    static long cycleTime() {
        long start = System.nanoTime();
        System.gc();
        return System.nanoTime() - start;
    }

    public static void main(String[] args) {
        Node list = null;
        for (int i = 0; i < 20_000; i++) {
            Node node = new Node();
            node.next = list;
            list = node;
            Garbage.make(100);
        }
        int hash = list.hashCode();
        System.out.println("before: " + MemoryArea.getMemoryArea(list).getClass().getSimpleName());
        System.gc();
        long before = cycleTime();
        Mission.start();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        long after = cycleTime();
        System.out.println("after: " + MemoryArea.getMemoryArea(list).getClass().getSimpleName());
        System.out.println("moved the list and not the garbage: "
                + (Mission.movedBytes() >= 320_000 && Mission.movedBytes() < 1_000_000));
        System.out.println("the heap is empty: " + (used == 0));
        System.out.println("a cycle is 20 times quicker: " + (after * 20 < before));

        list.young = new int[] {42};
        for (int i = 0; i < 20_000; i++) {
            Garbage.make(1000);
        }
        int count = 0;
        for (Node node = list; node != null; node = node.next) {
            count++;
        }
        System.out.println("kept: " + count + " nodes, young: " + list.young[0] + ", same hash: "
                + (hash == list.hashCode()));
    }
}
