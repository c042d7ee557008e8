import java.util.Arrays;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/**
 * Processes frames of sensor data in a scope, which is emptied after each frame without a collector.
 * Then it shows what the assignment rule forbids.
 */
public final class ScopedFrames extends RealtimeThread {
    private static final int SAMPLES = 1001;

    private final LTMemory scratch = new LTMemory(64 * 1024);

    /** A result leaves the scope as primitives, or in an object that was made outside it. */
    private int median;

    private int[] lastFrame;

    @Override
    public void run() {
        for (int frame = 1; frame <= 3; frame++) {
            int seed = frame;
            scratch.enter(() -> median = medianOf(read(seed)));
            System.out.println(
                    "Frame " + frame + " has the median " + median + ", and left "
                            + scratch.memoryConsumed() + " bytes in the scope.");
        }

        // This thread's object is in the heap, so it would outlive the array.
        try {
            scratch.enter(() -> lastFrame = read(4));
        } catch (IllegalAssignmentError error) {
            System.out.println("Refused: " + error.getMessage());
        }
    }

    /** Allocates in whichever area is current. */
    private static int[] read(int seed) {
        int[] samples = new int[SAMPLES];
        Arrays.setAll(samples, i -> (i * 7919 + seed) % SAMPLES * seed);
        return samples;
    }

    private static int medianOf(int[] samples) {
        int[] sorted = samples.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    public static void main(String[] args) {
        new ScopedFrames().start();
    }
}
