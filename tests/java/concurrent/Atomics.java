import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;

/** Every atomic class loses no update when threads switch in the middle of one. */
public class Atomics {
    volatile int small;
    volatile long large;
    volatile Integer boxed = 0;

    static int next(int value) {
        Thread.yield();
        return value + 1;
    }

    public static void main(String[] args) throws Exception {
        Atomics fields = new Atomics();
        var small = AtomicIntegerFieldUpdater.newUpdater(Atomics.class, "small");
        var large = AtomicLongFieldUpdater.newUpdater(Atomics.class, "large");
        var boxed = AtomicReferenceFieldUpdater.newUpdater(Atomics.class, Integer.class, "boxed");
        var anInt = new AtomicInteger();
        var aLong = new AtomicLong();
        var reference = new AtomicReference<>(0);
        var ints = new AtomicIntegerArray(2);
        var longs = new AtomicLongArray(2);
        var references = new AtomicReferenceArray<>(new Integer[] {0, 0});
        var sum = new DoubleAdder();
        var most = new LongAccumulator(Math::max, 0);
        var total = new DoubleAccumulator(Double::sum, 0);
        var spinLock = new AtomicBoolean();
        int[] guarded = {0};
        Threads.together(3, () -> {
            for (int i = 0; i < 50; i++) {
                small.updateAndGet(fields, Atomics::next);
                large.addAndGet(fields, 1L << 33);
                boxed.updateAndGet(fields, Atomics::next);
                most.accumulate(anInt.updateAndGet(Atomics::next));
                aLong.getAndUpdate(value -> next((int) value));
                reference.updateAndGet(Atomics::next);
                ints.updateAndGet(1, Atomics::next);
                longs.getAndAdd(1, ThreadLocalRandom.current().nextLong(5, 6));
                references.updateAndGet(1, Atomics::next);
                sum.add(0.5);
                total.accumulate(0.25);
                while (!spinLock.compareAndSet(false, true)) {
                    Thread.onSpinWait();
                }
                guarded[0] = next(guarded[0]);
                spinLock.set(false);
            }
        });
        Show.numbers(fields.small, fields.large, fields.boxed, guarded[0]);
        Show.value("atomics", () -> new Object[] {anInt, aLong, reference, ints, longs, references, sum, most, total});
        var stamped = new AtomicStampedReference<>("a", 0);
        var marked = new AtomicMarkableReference<>("a", false);
        Show.value("stamped", () -> stamped.compareAndSet("a", "b", 1, 2) + " " + stamped.compareAndSet("a", "b", 0, 1));
        Show.value("marked", () -> marked.attemptMark("a", true) + " " + marked.isMarked());
    }
}
