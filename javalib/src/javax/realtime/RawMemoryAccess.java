package javax.realtime;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import jdk.internal.misc.Unsafe;

/**
 * Bounds-checked access to primitives in the file or device that {@code --raw-memory} names.
 *
 * <p>A base address is an offset in that file. Values are in the processor's byte order, or in the
 * opposite one for the type {@link PhysicalMemoryManager#BYTESWAP}. An offset outside the range
 * gives {@link OffsetOutOfBoundsException}, and an access that runs past its end gives {@link
 * SizeOutOfBoundsException}; either way nothing is transferred.
 */
public class RawMemoryAccess {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private final PhysicalRange range;

    /** What the accessors use. */
    private final PhysicalMapping access;

    /** What {@link #map} has made visible to native code. */
    private final PhysicalMapping visible;

    /** Takes any free range of that type and size. */
    public RawMemoryAccess(Object type, long size) {
        this(PhysicalRange.anywhere(type, size, false));
    }

    /** Takes the range at a base address. Raw ranges may overlap each other, but not an area. */
    public RawMemoryAccess(Object type, long base, long size) {
        this(PhysicalRange.at(type, base, size, false));
    }

    private RawMemoryAccess(PhysicalRange range) {
        this.range = range;
        visible = new PhysicalMapping();
        access = new PhysicalMapping();
        range.initialize(access.open(range.base, range.size, 0));
    }

    /** Maps the range anywhere, unless it is mapped, and returns its virtual address. */
    public long map() {
        return visible.open(range.base, range.size, 0);
    }

    /** Maps the range at a free virtual address that has the same offset in its page. */
    public long map(long base) {
        return map(base, range.size);
    }

    /** Maps the first {@code size} bytes of the range at a virtual address. */
    public long map(long base, long size) {
        if (size < 0 || size > range.size) {
            throw new SizeOutOfBoundsException("cannot map " + size + " of " + range.size + " bytes");
        }
        if (base <= 0 || (base - range.base) % PhysicalRange.pageSize() != 0) {
            throw new IllegalArgumentException(
                    "a virtual address must be positive and have the physical one's page offset");
        }
        return visible.open(range.base, size, base);
    }

    /** Returns the address that {@link #map} gave; IllegalStateException if it is not mapped. */
    public long getMappedAddress() {
        long address = visible.address();
        if (address == 0) {
            throw new IllegalStateException("the raw memory is not mapped");
        }
        return address;
    }

    /** Undoes {@link #map}. The accessors go on working. */
    public void unmap() {
        visible.close();
    }

    /** Reads the byte at an offset from the base. */
    public byte getByte(long offset) {
        return (byte) read(offset, Byte.BYTES);
    }

    /** Writes the byte at an offset from the base. */
    public void setByte(long offset, byte value) {
        write(offset, Byte.BYTES, value);
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getBytes(long offset, byte[] values, int low, int number) {
        checkBulk(offset, Byte.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getByte(offset + (long) i * Byte.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setBytes(long offset, byte[] values, int low, int number) {
        checkBulk(offset, Byte.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setByte(offset + (long) i * Byte.BYTES, values[low + i]);
        }
    }

    /** Reads the short at an offset from the base. */
    public short getShort(long offset) {
        return (short) read(offset, Short.BYTES);
    }

    /** Writes the short at an offset from the base. */
    public void setShort(long offset, short value) {
        write(offset, Short.BYTES, value);
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getShorts(long offset, short[] values, int low, int number) {
        checkBulk(offset, Short.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getShort(offset + (long) i * Short.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setShorts(long offset, short[] values, int low, int number) {
        checkBulk(offset, Short.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setShort(offset + (long) i * Short.BYTES, values[low + i]);
        }
    }

    /** Reads the int at an offset from the base. */
    public int getInt(long offset) {
        return (int) read(offset, Integer.BYTES);
    }

    /** Writes the int at an offset from the base. */
    public void setInt(long offset, int value) {
        write(offset, Integer.BYTES, value);
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getInts(long offset, int[] values, int low, int number) {
        checkBulk(offset, Integer.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getInt(offset + (long) i * Integer.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setInts(long offset, int[] values, int low, int number) {
        checkBulk(offset, Integer.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setInt(offset + (long) i * Integer.BYTES, values[low + i]);
        }
    }

    /** Reads the long at an offset from the base. */
    public long getLong(long offset) {
        return read(offset, Long.BYTES);
    }

    /** Writes the long at an offset from the base. */
    public void setLong(long offset, long value) {
        write(offset, Long.BYTES, value);
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getLongs(long offset, long[] values, int low, int number) {
        checkBulk(offset, Long.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getLong(offset + (long) i * Long.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setLongs(long offset, long[] values, int low, int number) {
        checkBulk(offset, Long.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setLong(offset + (long) i * Long.BYTES, values[low + i]);
        }
    }

    final void checkBulk(long offset, int width, Object array, int low, int number) {
        if (array == null || number < 0) {
            throw new IllegalArgumentException("the array is null or the count is negative");
        }
        int length = Array.getLength(array);
        if (low < 0 || number > length - low) {
            throw new ArrayIndexOutOfBoundsException(
                    number + " elements from index " + low + " in an array of " + length);
        }
        addressOf(offset, (long) width * number);
    }

    private long addressOf(long offset, long bytes) {
        if (offset < 0 || offset > range.size || (offset == range.size && bytes > 0)) {
            throw new OffsetOutOfBoundsException(
                    "offset " + offset + " is outside the " + range.size + " bytes of raw memory");
        }
        if (bytes > range.size - offset) {
            throw new SizeOutOfBoundsException(
                    bytes + " bytes at offset " + offset + " run past the end at " + range.size);
        }
        long start = access.address();
        if (start == 0) {
            throw new IllegalStateException("the raw memory has been finalised");
        }
        return start + offset;
    }

    private long read(long offset, int width) {
        long address = addressOf(offset, width);
        long value =
                switch (width) {
                    case Byte.BYTES -> UNSAFE.getByte(null, address);
                    case Short.BYTES -> UNSAFE.getShortUnaligned(null, address);
                    case Integer.BYTES -> UNSAFE.getIntUnaligned(null, address);
                    default -> UNSAFE.getLongUnaligned(null, address);
                };
        Reference.reachabilityFence(this);
        return inMemoryOrder(value, width);
    }

    private void write(long offset, int width, long value) {
        long address = addressOf(offset, width);
        long bits = inMemoryOrder(value, width);
        switch (width) {
            case Byte.BYTES -> UNSAFE.putByte(null, address, (byte) bits);
            case Short.BYTES -> UNSAFE.putShortUnaligned(null, address, (short) bits);
            case Integer.BYTES -> UNSAFE.putIntUnaligned(null, address, (int) bits);
            default -> UNSAFE.putLongUnaligned(null, address, bits);
        }
        Reference.reachabilityFence(this);
    }

    private long inMemoryOrder(long value, int width) {
        return range.swapsBytes ? Long.reverseBytes(value) >> (Long.SIZE - Byte.SIZE * width) : value;
    }
}
