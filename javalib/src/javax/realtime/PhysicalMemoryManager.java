package javax.realtime;

import java.util.Arrays;

/**
 * The types of physical memory.
 *
 * <p>The built-in types hold for the whole of the file or device that {@code --raw-memory} names. A
 * filter adds a type that only part of it has, or that can be removed.
 */
public final class PhysicalMemoryManager {
    /** Memory that starts on a page boundary. */
    public static final Object ALIGNED = new Object();

    /** Memory in the opposite byte order to the processor's. */
    public static final Object BYTESWAP = new Object();

    /** Memory that a device reads and writes. */
    public static final Object DMA = new Object();

    /** A device's registers. */
    public static final Object IO_PAGE = new Object();

    /** Memory that other processes map too. */
    public static final Object SHARED = new Object();

    /** A link of an immortal list, so that any thread can read it from any area. */
    private static final class Registration {
        Object name;
        PhysicalMemoryTypeFilter filter;
        Registration next;
    }

    private static volatile Registration first;

    private PhysicalMemoryManager() {}

    /**
     * Adds a type of memory, which is known by the identity of {@code name}. Neither object may be
     * scoped, and under {@code --rtsj-strict} both must be immortal.
     */
    public static synchronized void registerFilter(Object name, PhysicalMemoryTypeFilter filter)
            throws DuplicateFilterException {
        checkSetFilter();
        requireLasting(name, "name");
        requireLasting(filter, "filter");
        if (isBuiltIn(name) || registrationOf(name) != null) {
            throw new DuplicateFilterException("there already is a type of memory " + name);
        }
        int mark = Areas.switchTo(Areas.IMMORTAL);
        try {
            Registration added = new Registration();
            added.name = name;
            added.filter = filter;
            added.next = first;
            first = added;
        } finally {
            Areas.leave(mark);
        }
    }

    /** Removes a registered type, if there is one of that name. */
    public static synchronized void removeFilter(Object name) {
        checkSetFilter();
        Registration removed = registrationOf(Checks.notNull(name, "name"));
        if (removed != null && removed == first) {
            first = removed.next;
        }
        for (Registration each = first; removed != null && each != null; each = each.next) {
            if (each.next == removed) {
                each.next = removed.next;
            }
        }
    }

    /** Returns whether some of the range is of a removable type. */
    public static boolean isRemovable(long base, long size) {
        return findRemovable(base, size) != null;
    }

    /** Returns whether some of the range is removable and absent. */
    public static boolean isRemoved(long base, long size) {
        PhysicalMemoryTypeFilter filter = findRemovable(base, size);
        return filter != null && !filter.isPresent(base, size);
    }

    /** Has the event fired when the range is inserted. */
    public static void onInsertion(long base, long size, AsyncEvent event) {
        removable(base, size).onInsertion(base, size, Checks.notNull(event, "event"));
    }

    /** Has the handler released when the range is inserted. */
    public static void onInsertion(long base, long size, AsyncEventHandler handler) {
        removable(base, size).onInsertion(base, size, handler);
    }

    /** Has the event fired when the range is removed. */
    public static void onRemoval(long base, long size, AsyncEvent event) {
        removable(base, size).onRemoval(base, size, Checks.notNull(event, "event"));
    }

    /** Has the handler released when the range is removed. */
    public static void onRemoval(long base, long size, AsyncEventHandler handler) {
        removable(base, size).onRemoval(base, size, handler);
    }

    /** Stops firing the event on insertion, and returns whether it was registered. */
    public static boolean unregisterInsertionEvent(long base, long size, AsyncEvent event) {
        return removable(base, size).unregisterInsertionEvent(base, size, event);
    }

    /** Stops firing the event on removal, and returns whether it was registered. */
    public static boolean unregisterRemovalEvent(long base, long size, AsyncEvent event) {
        return removable(base, size).unregisterRemovalEvent(base, size, event);
    }

    /** Throws UnsupportedPhysicalMemoryException for a type that is unknown. */
    static PhysicalMemoryTypeFilter[] filtersFor(Object[] types) {
        PhysicalMemoryTypeFilter[] filters = new PhysicalMemoryTypeFilter[types.length];
        int count = 0;
        for (Object type : types) {
            Registration registration = registrationOf(type);
            if (registration != null) {
                filters[count++] = registration.filter;
            } else if (!isBuiltIn(type)) {
                throw new UnsupportedPhysicalMemoryException("no filter for memory of type " + type);
            }
        }
        return Arrays.copyOf(filters, count);
    }

    private static boolean isBuiltIn(Object type) {
        return type == ALIGNED || type == BYTESWAP || type == DMA || type == IO_PAGE || type == SHARED;
    }

    private static Registration registrationOf(Object name) {
        Registration each = first;
        while (each != null && each.name != name) {
            each = each.next;
        }
        return each;
    }

    private static PhysicalMemoryTypeFilter findRemovable(long base, long size) {
        if (base < 0) {
            throw new OffsetOutOfBoundsException("the base is negative: " + base);
        }
        if (size < 0 || size > Long.MAX_VALUE - base) {
            throw new SizeOutOfBoundsException("no range has " + size + " bytes from " + base);
        }
        for (Registration each = first; each != null; each = each.next) {
            if (each.filter.isRemovable() && each.filter.contains(base, size)) {
                return each.filter;
            }
        }
        return null;
    }

    private static PhysicalMemoryTypeFilter removable(long base, long size) {
        PhysicalMemoryTypeFilter filter = findRemovable(base, size);
        if (filter == null) {
            throw new IllegalArgumentException(size + " bytes at " + base + " are not removable");
        }
        return filter;
    }

    private static void requireLasting(Object object, String what) {
        int area = Areas.idOf(Checks.notNull(object, what));
        if (area > 0 || (area == Areas.HEAP && Areas.isStrict())) {
            throw new IllegalArgumentException(
                    "the " + what + " must be immortal, but is " + Areas.describe(object));
        }
    }

    private static void checkSetFilter() {
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkSetFilter();
        }
    }
}
