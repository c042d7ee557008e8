package jdk.internal.rtjvm.plan;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import javax.realtime.ImmortalMemory;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import rtjvm.Mission;
import rtjvm.ProcessorTime;

/**
 * What {@code rtjvm-plan --calibrate} runs. It prints a line for each sample: the inputs, then the
 * median of several times in nanoseconds.
 */
public final class Calibration {
    private static final int OBJECT_BYTES = 32;
    private static final int REPEATS = 7;

    /** Longer than the collector's period in the mutator experiment. */
    private static final long UNTIL_CYCLE_STARTS = 1_500_000;

    private static final long[] TIMES = new long[REPEATS];
    private static Node kept;

    /** 24 bytes, to which a copying heap adds a handle of 8. */
    private static class Node {
        Node next;
        Node other;
        long payload;
    }

    private static final class PaddedNode extends Node {
        long padding;
    }

    private final long heapBytes;
    private final int spaces;

    private Calibration(long heapBytes, int spaces) {
        this.heapBytes = heapBytes;
        this.spaces = spaces;
    }

    public static void main(String[] arguments) {
        Calibration calibration =
                new Calibration(Long.parseLong(arguments[1]), Integer.parseInt(arguments[2]));
        Runnable experiment =
                arguments[0].equals("cycles") ? calibration::cycles : calibration::mutator;
        PriorityParameters top = new PriorityParameters(PriorityScheduler.instance().getMaxPriority());
        new RealtimeThread(top, null, null, null, null, experiment).start();
    }

    private void cycles() {
        Mission.start();
        long tenth = heapBytes / spaces / OBJECT_BYTES / 10;
        for (int live = 0; live <= 6; live += 2) {
            for (int garbage = 0; live + garbage <= 8; garbage += 2) {
                for (int repeat = 0; repeat < REPEATS; repeat++) {
                    TIMES[repeat] = timeCycle(live * tenth, garbage * tenth);
                }
                print(heapBytes, live * tenth, garbage * tenth);
            }
        }
    }

    /** The live objects are spread among the garbage, which is the harder case for a sweep. */
    private long timeCycle(long live, long garbage) {
        kept = null;
        System.gc();
        long owed = 0;
        for (long i = 0; i < live + garbage; i++) {
            Node node = newNode();
            owed += live;
            if (owed >= live + garbage) {
                owed -= live + garbage;
                node.next = kept;
                kept = node;
            }
        }
        long start = ProcessorTime.used();
        System.gc();
        return ProcessorTime.used() - start;
    }

    private void mutator() {
        for (int objects = 0; objects <= 60_000; objects += 20_000) {
            for (int stores = 0; stores <= 60_000; stores += 20_000) {
                for (int repeat = 0; repeat < REPEATS; repeat++) {
                    TIMES[repeat] = timeOverhead(objects, stores);
                }
                print(objects, stores);
            }
        }
    }

    /** Allocating and storing references during a cycle, less the same loops without them. */
    private long timeOverhead(int objects, int stores) {
        Node holder = newNode();
        Node value = newNode();
        int rounds = objects + stores;
        System.gc();
        // The collector's thread ends its cycle, and then starts one that it cannot work on.
        LockSupport.parkNanos(UNTIL_CYCLE_STARTS);
        ProcessorTime.consume(UNTIL_CYCLE_STARTS);
        long start = ProcessorTime.used();
        for (int i = 0; i < objects; i++) {
            newNode().payload = start;
        }
        for (int i = 0; i < stores; i++) {
            holder.other = value;
        }
        long middle = ProcessorTime.used();
        for (int i = 0; i < rounds; i++) {
            holder.payload = start;
        }
        return (middle - start) - (ProcessorTime.used() - middle);
    }

    private Node newNode() {
        return spaces > 1 ? new Node() : new PaddedNode();
    }

    private static void print(long... inputs) {
        Arrays.sort(TIMES);
        ImmortalMemory.instance()
                .executeInArea(
                        () -> {
                            for (long input : inputs) {
                                System.out.print(input + " ");
                            }
                            System.out.println(TIMES[REPEATS / 2]);
                        });
    }
}
