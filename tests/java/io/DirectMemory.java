// @expect true
// @no-stress
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;

/** Dropped direct buffers are freed even though they put no pressure on the heap. */
public class DirectMemory {
    static final int MEGABYTE = 1 << 20;

    public static void main(String[] args) {
        BufferPoolMXBean pool = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(each -> each.getName().equals("direct")).findAny().orElseThrow();
        long most = 0;
        for (int i = 0; i < 24; i++) {
            ByteBuffer.allocateDirect(8 * MEGABYTE);
            most = Math.max(most, pool.getMemoryUsed());
        }
        System.out.println(most >= 8 * MEGABYTE && most < 100 * MEGABYTE);
    }
}
