package javax.realtime;

/**
 * An {@link LTMemory} in a range of the file or device that {@code --raw-memory} names.
 *
 * <p>The type is null, one of those in {@link PhysicalMemoryManager}, or an array of them. A base
 * address is an offset in the file, and must be a multiple of the page size.
 */
public class LTPhysicalMemory extends ScopedMemory {
    /** Takes any free range of that many bytes. */
    public LTPhysicalMemory(Object type, long size) {
        this(type, size, (Runnable) null);
    }

    /** Takes any free range, and the logic that {@link #enter()} runs. */
    public LTPhysicalMemory(Object type, long size, Runnable logic) {
        super(PhysicalRange.anywhere(type, size, true), logic);
    }

    /** Takes any free range of the estimated size. */
    public LTPhysicalMemory(Object type, SizeEstimator size) {
        this(type, bytesOf(size));
    }

    /** Takes any free range, and the logic that {@link #enter()} runs. */
    public LTPhysicalMemory(Object type, SizeEstimator size, Runnable logic) {
        this(type, bytesOf(size), logic);
    }

    /** Takes the range at a base address. */
    public LTPhysicalMemory(Object type, long base, long size) {
        this(type, base, size, null);
    }

    /** Takes the range at a base address, and the logic that {@link #enter()} runs. */
    public LTPhysicalMemory(Object type, long base, long size, Runnable logic) {
        super(PhysicalRange.at(type, base, size, true), logic);
    }

    /** Takes the range of the estimated size at a base address. */
    public LTPhysicalMemory(Object type, long base, SizeEstimator size) {
        this(type, base, bytesOf(size), null);
    }

    /** Takes the range at a base address, and the logic that {@link #enter()} runs. */
    public LTPhysicalMemory(Object type, long base, SizeEstimator size, Runnable logic) {
        this(type, base, bytesOf(size), logic);
    }

    @Override
    public String toString() {
        return "(LTPhysicalMemory) " + super.toString();
    }
}
