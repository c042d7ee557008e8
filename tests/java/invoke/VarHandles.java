import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Variable handles at call sites that see one handle, one kind of handle, and several kinds. */
public class VarHandles {
    static class Base {
        long big;
    }

    static class Cell extends Base {
        static int shared;
        final int fixed = Integer.parseInt("3");
        int count;
        int other;
        byte small;
        double real;
        String text;
        Object any;
    }

    static VarHandle field(String name, Class<?> type) {
        try {
            return MethodHandles.lookup().findVarHandle(Cell.class, name, type);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static final VarHandle COUNT = field("count", int.class);
    static final VarHandle BIG = field("big", long.class);
    static final VarHandle SMALL = field("small", byte.class);
    static final VarHandle REAL = field("real", double.class);
    static final VarHandle TEXT = field("text", String.class);
    static final VarHandle ANY = field("any", Object.class);
    static final VarHandle FIXED = field("fixed", int.class);
    static final VarHandle EXACT = COUNT.withInvokeExactBehavior();
    static final VarHandle EXACT_VIEW = MethodHandles
            .byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN).withInvokeExactBehavior();
    static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);
    static final VarHandle OBJECTS = MethodHandles.arrayElementVarHandle(Object[].class);

    public static void main(String[] args) throws Exception {
        Cell cell = new Cell();
        updates(cell);
        conversions(cell);
        arrays();
        for (VarHandle handle : new VarHandle[] {COUNT, field("other", int.class), BIG, SMALL}) {
            Outcome.of("shared site", () -> handle.getAndAdd(cell, (byte) 2));
        }
        VarHandle shared = MethodHandles.lookup().findStaticVarHandle(Cell.class, "shared", int.class);
        Outcome.of("static", () -> shared.compareAndSet(0, 5) + " " + shared.getVolatile());
        Outcome.of("described", () -> TEXT + " " + LONGS.coordinateTypes());
        Outcome.of("as handle", () -> COUNT.toMethodHandle(VarHandle.AccessMode.GET).invoke(cell));
        Outcome.of("supported", () -> FIXED.isAccessModeSupported(VarHandle.AccessMode.SET));
        contend();
    }

    static void updates(Cell cell) {
        COUNT.setRelease(cell, 4);
        Outcome.of("set", () -> COUNT.compareAndSet(cell, 4, 5) + " " + cell.count);
        Outcome.of("not set", () -> COUNT.compareAndSet(cell, 4, 6) + " " + cell.count);
        Outcome.of("exchange", () -> (long) BIG.compareAndExchange(cell, 0L, 1L << 40) + " " + cell.big);
        Outcome.of("no exchange", () -> (long) BIG.compareAndExchange(cell, 0L, 1L) + " " + cell.big);
        Outcome.of("add", () -> (long) BIG.getAndAdd(cell, 2) + " " + cell.big);
        Outcome.of("add byte", () -> (byte) SMALL.getAndAdd(cell, (byte) -3) + " " + cell.small);
        Outcome.of("bits", () -> (int) COUNT.getAndBitwiseOr(cell, 8) + " " + cell.count);
        Outcome.of("swap", () -> (String) TEXT.getAndSet(cell, "a") + " " + cell.text);
        Outcome.of("identity", () -> TEXT.compareAndSet(cell, new String("a"), "b"));
        REAL.set(cell, Double.NaN);
        Outcome.of("NaN", () -> REAL.compareAndSet(cell, Double.NaN, -0.0));
        Outcome.of("zeros", () -> REAL.compareAndSet(cell, 0.0, 1.0));
    }

    static void conversions(Cell cell) {
        Outcome.of("boxed", () -> ANY.getAndSet(cell, 7) + " " + (long) ANY.get(cell));
        Outcome.of("widened", () -> (double) COUNT.get(cell));
        Outcome.of("narrowed", () -> COUNT.getAndSet(cell, 1L));
        Outcome.of("wrong holder", () -> COUNT.get((Object) "cell"));
        Outcome.of("wrong value", () -> TEXT.getAndSet(cell, (Object) 1));
        Outcome.of("final", () -> FIXED.getAndSet(cell, 1));
        Outcome.of("no sum", () -> TEXT.getAndAdd(cell, "a"));
        Outcome.of("exact", () -> (int) EXACT.get(cell));
        Outcome.of("inexact", () -> (long) EXACT.get(cell));
        Show.thrown("null", () -> COUNT.get((Cell) null));
    }

    static void arrays() {
        long[] longs = {1, 2};
        Outcome.of("element", () -> LONGS.compareAndSet(longs, 1, 2L, 9L) + " " + longs[1]);
        Outcome.of("index", () -> LONGS.getAcquire(longs, 2));
        Show.thrown("element type", () -> OBJECTS.setVolatile(new String[1], 0, 1));
        byte[] bytes = {1, 2, 3, 4, 5, 6, 7, 8};
        VarHandle ints = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
        Outcome.of("view", () -> Integer.toHexString((int) ints.get(bytes, 1)));
        Outcome.of("exact view", () -> (int) EXACT_VIEW.get(bytes, 1));
        Outcome.of("inexact view", () -> (long) EXACT_VIEW.get(bytes, 1));
        Outcome.of("view index", () -> (int) ints.get(bytes, 5));
        Outcome.of("view update", () -> (int) ints.getAndAdd(bytes, 4, 1) + " " + bytes[7]);
        VarHandle shorts = MethodHandles.byteBufferViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
        Outcome.of("buffer", () -> (short) shorts.get(ByteBuffer.wrap(bytes), 2));
    }

    static void contend() throws InterruptedException {
        Cell cell = new Cell();
        Runnable adder = () -> {
            for (int i = 0; i < 2000; i++) {
                int seen = cell.count;
                Thread.yield();
                while (!COUNT.weakCompareAndSet(cell, seen, seen + 1)) {
                    seen = (int) COUNT.getVolatile(cell);
                }
            }
        };
        Thread rival = new Thread(adder);
        rival.start();
        adder.run();
        rival.join();
        System.out.println(cell.count);
    }
}
