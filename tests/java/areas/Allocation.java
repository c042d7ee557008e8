import java.lang.reflect.InvocationTargetException;
import javax.realtime.HeapMemory;
import javax.realtime.InaccessibleAreaException;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import javax.realtime.ScopedMemory;
import javax.realtime.SizeEstimator;
import javax.realtime.VTMemory;

/** Where objects go, what they take, and what happens when an area is full. */
// @run --scoped-size=4m
// @expect done
public class Allocation extends Scopes {
    public static class Pair {
        final Object part = new Object();
        final int number;

        public Pair() {
            this(7);
        }

        public Pair(int number) {
            this.number = 70 / number;
        }
    }

    static class Statics {
        static final Object MADE = new int[3];
        static final String LITERAL = String.valueOf(12345).intern();
    }

    public static void main(String[] args) throws Exception {
        realtime(() -> {
            placement();
            reflectiveAllocation();
            arguments();
            estimates();
            reuse();
            backingStores();
        });
        System.out.println("done");
    }

    static void placement() {
        same(HeapMemory.instance(), areaOf(new Object()));
        in(IMMORTAL, () -> same(IMMORTAL, areaOf(new Object())));
        for (ScopedMemory scope : new ScopedMemory[] {new LTMemory(64, 8192), new VTMemory(8192)}) {
            same(8192L, scope.getMaximumSize());
            in(scope, () -> {
                same(scope, RealtimeThread.getCurrentMemoryArea());
                same(scope, areaOf(new long[2][2][2]));
                same(scope, areaOf(new long[2][2][1]));
                same(scope, areaOf(new int[1].clone()));
                same(IMMORTAL, areaOf(Statics.MADE));
                same(IMMORTAL, areaOf(Statics.LITERAL));
                same(IMMORTAL, areaOf(("made " + scope.size()).intern()));
                same(IMMORTAL, areaOf(Statics.class));
                in(HeapMemory.instance(), () -> same(HeapMemory.instance(), areaOf(new Object())));
            });
            check(scope.getWriteBarrierOverhead().getNanoseconds() > 0);
            check(scope.getWriteBarrierOverhead(64).getNanoseconds() > 0);
        }
    }

    static void reflectiveAllocation() {
        LTMemory outer = scope();
        refused(InaccessibleAreaException.class, () -> outer.newInstance(Pair.class));
        in(outer, () -> in(scope(), () -> {
            Pair pair = (Pair) outer.newInstance(Pair.class);
            same(outer, areaOf(pair));
            same(outer, areaOf(pair.part));
            pair = (Pair) IMMORTAL.newInstance(Pair.class.getConstructor(int.class), new Object[] {35});
            same(2, pair.number);
            same(IMMORTAL, areaOf(pair.part));
            same(outer, areaOf(outer.newInstance(Pair.class.getConstructor(), null)));
            same(5, ((String[]) outer.newArray(String.class, 5)).length);
            same(outer, areaOf(outer.newArray(byte.class, 0)));
            refused(InstantiationException.class, () -> outer.newInstance(Runnable.class));
            refused(IllegalAccessException.class, () -> outer.newInstance(Math.class));
            refused(InvocationTargetException.class,
                    () -> outer.newInstance(Pair.class.getConstructor(int.class), new Object[] {0}));
            refused(IllegalArgumentException.class,
                    () -> outer.newInstance(Pair.class.getConstructor(int.class), null));
        }));
    }

    static void arguments() {
        for (Show.Action action : new Show.Action[] {
            () -> new LTMemory(-1),
            () -> new LTMemory(9, 8),
            () -> new VTMemory((SizeEstimator) null),
            () -> scope().enter(),
            () -> scope().enter(null),
            () -> scope().joinAndEnter(),
            () -> scope().join(null),
            () -> IMMORTAL.executeInArea(null),
            () -> IMMORTAL.newInstance(null),
            () -> IMMORTAL.newArray(void.class, 1),
            () -> IMMORTAL.newArray(int.class, -1),
            () -> areaOf(null),
            () -> new SizeEstimator().reserveArray(-1),
            () -> new SizeEstimator().reserveArray(1, String.class),
        }) {
            refused(IllegalArgumentException.class, action);
        }
    }

    /** A scope of the estimated size holds exactly what was reserved. */
    static void estimates() {
        SizeEstimator one = new SizeEstimator();
        one.reserve(Box.class, 3);
        one.reserveArray(5);
        one.reserveArray(9, double.class);
        SizeEstimator two = new SizeEstimator();
        two.reserve(one, 2);
        LTMemory scope = new LTMemory(two);
        Runnable fill = () -> {
            for (int i = 0; i < 2; i++) {
                new Box().value = new Object[5];
                new Box().value = new double[9];
                new Box().value = null;
            }
        };
        long[] left = {-1};
        refused(OutOfMemoryError.class, () -> scope.enter(() -> {
            fill.run();
            left[0] = scope.memoryRemaining();
            new Box().value = null;
        }), "is full");
        same(0L, left[0]);
        same(0L, scope.memoryConsumed());
    }

    static void reuse() {
        LTMemory scope = scope();
        for (int size : new int[] {40_000, 1, 3, 50_000, 777}) {
            in(scope, () -> {
                int[] numbers = new int[size];
                check(java.util.Arrays.equals(numbers, 0, size / 2, numbers, size - size / 2, size));
                check(numbers[0] == 0 && java.util.Arrays.binarySearch(numbers, -1) < 0);
                java.util.Arrays.fill(numbers, -1);
            });
        }
    }

    /** Far more scopes than fit in --scoped-size at once. */
    static void backingStores() {
        for (int i = 0; i < 20; i++) {
            new LTMemory(1 << 20).enter(() -> new LTMemory(1 << 20).enter(Box::new));
        }
        refused(OutOfMemoryError.class, () -> new LTMemory(5 << 20), "--scoped-size");
        refused(OutOfMemoryError.class, () -> new LTMemory(Long.MAX_VALUE));
    }
}
