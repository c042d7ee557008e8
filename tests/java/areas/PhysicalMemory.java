import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalPhysicalMemory;
import javax.realtime.LTPhysicalMemory;
import javax.realtime.MemoryInUseException;
import javax.realtime.MemoryTypeConflictException;
import javax.realtime.OffsetOutOfBoundsException;
import javax.realtime.PhysicalMemoryManager;
import javax.realtime.RawMemoryAccess;
import javax.realtime.RawMemoryFloatAccess;
import javax.realtime.ScopedMemory;
import javax.realtime.SizeOutOfBoundsException;
import javax.realtime.UnsupportedPhysicalMemoryException;
import javax.realtime.VTPhysicalMemory;

/** Raw access and physical areas, over an ordinary file that the command line names. */
// @run --raw-memory=device.bin -Dnamed=true
// @run -Dnamed=false
// @expect done
public class PhysicalMemory extends Scopes {
    static final Path FILE = Path.of("device.bin");
    /** A multiple of every page size. */
    static final int BLOCK = 64 * 1024;
    static final long MARK = 0x1122334455667788L;
    static Object keep;

    public static void main(String[] args) throws Exception {
        byte[] contents = new byte[8 * BLOCK];
        Arrays.fill(contents, (byte) 0x5A);
        Files.write(FILE, contents);
        if (Boolean.getBoolean("named")) {
            rawAccess();
            bounds();
            areas();
        } else {
            refused(SecurityException.class, () -> new RawMemoryAccess(null, 0, 8), "--raw-memory");
            refused(SecurityException.class, () -> new LTPhysicalMemory(null, 8));
            refused(SecurityException.class, () -> new ImmortalPhysicalMemory(null, 0, 8));
        }
        System.out.println("done");
    }

    static ByteBuffer file() throws Exception {
        return ByteBuffer.wrap(Files.readAllBytes(FILE)).order(ByteOrder.nativeOrder());
    }

    static void rawAccess() throws Exception {
        RawMemoryFloatAccess raw = new RawMemoryFloatAccess(PhysicalMemoryManager.IO_PAGE, 100, 64);
        same((short) 0x5A5A, raw.getShort(62));
        raw.setLong(1, MARK);
        raw.setDouble(16, 2.5);
        raw.setInts(24, new int[] {1, 2, 3, 4}, 1, 2);
        ByteBuffer file = file();
        check(file.getLong(101) == MARK && file.getDouble(116) == 2.5 && file.getInt(128) == 3);
        int[] read = new int[3];
        raw.getInts(24, read, 1, 2);
        same("[0, 2, 3]", Arrays.toString(read));
        same(Long.reverseBytes(MARK), new RawMemoryAccess(PhysicalMemoryManager.BYTESWAP, 101, 8).getLong(0));

        refused(IllegalStateException.class, raw::getMappedAddress);
        same(raw.map(), raw.getMappedAddress());
        raw.unmap();
        same(MARK, raw.getLong(1));
    }

    static void bounds() throws Exception {
        RawMemoryAccess raw = new RawMemoryAccess(null, 1000, 16);
        for (long offset : new long[] {-1, 16, Long.MAX_VALUE, Long.MIN_VALUE}) {
            refused(OffsetOutOfBoundsException.class, () -> raw.setByte(offset, (byte) 0));
        }
        refused(SizeOutOfBoundsException.class, () -> raw.setLong(9, 0));
        refused(SizeOutOfBoundsException.class, () -> raw.setInts(8, new int[3], 0, 3));
        refused(ArrayIndexOutOfBoundsException.class, () -> raw.setBytes(0, new byte[2], 1, 2));
        ByteBuffer file = file();
        check(file.getLong(1000) == file.getLong(2000) && file.getLong(1008) == file.getLong(2000));
        refused(OffsetOutOfBoundsException.class, () -> new RawMemoryAccess(null, 9L * BLOCK, 1));
        refused(SizeOutOfBoundsException.class, () -> new RawMemoryAccess(null, 8L * BLOCK - 1, 2));
        refused(UnsupportedPhysicalMemoryException.class, () -> new RawMemoryAccess("flash", 8));
    }

    static void areas() throws Exception {
        ImmortalPhysicalMemory immortal = new ImmortalPhysicalMemory(null, BLOCK, BLOCK);
        long[] words = (long[]) immortal.newArray(long.class, 4);
        same(0L, words[3]);
        same(immortal, areaOf(words));
        words[3] = MARK;
        check(holdsMark(1));
        refused(MemoryInUseException.class, () -> new RawMemoryAccess(null, BLOCK + 8, 8));
        refused(MemoryTypeConflictException.class, () -> new LTPhysicalMemory(null, 2 * BLOCK + 8, 64));

        ScopedMemory[] scopes = {
            new LTPhysicalMemory(null, 2 * BLOCK, BLOCK), new VTPhysicalMemory(null, 3 * BLOCK, BLOCK)
        };
        for (int i = 0; i < scopes.length; i++) {
            check(!holdsMark(2 + i));
            in(scopes[i], () -> {
                long[] scoped = new long[100];
                same(0L, scoped[99]);
                scoped[50] = MARK;
                refused(IllegalAssignmentError.class, () -> keep = scoped);
            });
            check(holdsMark(2 + i));
        }
    }

    static boolean holdsMark(int block) throws Exception {
        ByteBuffer file = file();
        for (int at = 0; at < 4096; at += 8) {
            if (file.getLong(block * BLOCK + at) == MARK) {
                return true;
            }
        }
        return false;
    }
}
