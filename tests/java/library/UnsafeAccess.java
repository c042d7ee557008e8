// @javac -XDignore.symbol.file
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import sun.misc.Unsafe;

/** sun.misc.Unsafe, as serialisers and buffer libraries use it. */
public class UnsafeAccess {
    static String shared = "static";
    private final long count = System.nanoTime();
    private Object link = this;

    public static void main(String[] args) throws Exception {
        Field instance = Unsafe.class.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Unsafe unsafe = (Unsafe) instance.get(null);

        UnsafeAccess blank = (UnsafeAccess) unsafe.allocateInstance(UnsafeAccess.class);
        long count = unsafe.objectFieldOffset(UnsafeAccess.class.getDeclaredField("count"));
        long link = unsafe.objectFieldOffset(UnsafeAccess.class.getDeclaredField("link"));
        unsafe.getAndAddLong(blank, count, 5);
        unsafe.compareAndSwapObject(blank, link, null, new StringBuilder("linked"));
        System.gc();
        Field field = UnsafeAccess.class.getDeclaredField("shared");
        Object shared = unsafe.getObject(unsafe.staticFieldBase(field), unsafe.staticFieldOffset(field));
        System.out.println(blank.count + " " + blank.link + " " + shared);

        long address = unsafe.allocateMemory(Long.BYTES);
        unsafe.putLong(address, 0x0102030405060708L);
        byte[] bytes = new byte[Long.BYTES];
        unsafe.copyMemory(null, address, bytes, Unsafe.ARRAY_BYTE_BASE_OFFSET, bytes.length);
        unsafe.freeMemory(address);
        Show.value("copied", () -> bytes);
        Show.thrown("cleaning a heap buffer", () -> unsafe.invokeCleaner(ByteBuffer.wrap(bytes)));
    }
}
