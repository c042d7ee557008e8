package javax.realtime;

/**
 * A claim on part of the file that --raw-memory names, which lasts as long as this object. A range
 * for an area is exclusive, because raw access to it could forge references.
 */
final class PhysicalRange {
    final long base;
    final long size;
    final boolean swapsBytes;

    /** The registered filters among its types. */
    private final PhysicalMemoryTypeFilter[] filters;

    private long ticket;

    private PhysicalRange(Object[] types, long base, long size, boolean forArea) {
        this.base = base;
        this.size = size;
        swapsBytes = includes(types, PhysicalMemoryManager.BYTESWAP);
        filters = PhysicalMemoryManager.filtersFor(types);
        checkBounds(base, size);
        checkType(forArea || includes(types, PhysicalMemoryManager.ALIGNED));
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkAccessPhysicalRange(base, size);
        }
        take(forArea);
    }

    static PhysicalRange at(Object type, long base, long size, boolean forArea) {
        checkRequest(size, forArea);
        return new PhysicalRange(typesOf(type), base, size, forArea);
    }

    /** Takes the first range of whole pages that nothing else has claimed. */
    static PhysicalRange anywhere(Object type, long size, boolean forArea) {
        checkRequest(size, forArea);
        Object[] types = typesOf(type);
        PhysicalMemoryTypeFilter[] filters = PhysicalMemoryManager.filtersFor(types);
        long base = findFree(filters, size);
        if (base < 0 && !Areas.isNoHeapThread()) {
            BackingStore.collectDeadScopes();
            base = findFree(filters, size);
        }
        if (base < 0) {
            throw new SizeOutOfBoundsException(
                    "physical memory has no free range of " + size + " bytes of that type");
        }
        return new PhysicalRange(types, base, size, forArea);
    }

    /** Makes this range the backing store of an area. */
    void placeUnder(int area) {
        initialize(mapUnderArea(base, area));
    }

    void initialize(long virtualBase) {
        for (PhysicalMemoryTypeFilter filter : filters) {
            filter.initialize(base, virtualBase, size);
        }
    }

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        if (ticket != 0) {
            release(ticket);
        }
    }

    private void checkType(boolean aligned) {
        if (aligned && base % pageSize() != 0) {
            throw new MemoryTypeConflictException(
                    "base " + base + " is not a multiple of the page size, " + pageSize());
        }
        for (PhysicalMemoryTypeFilter filter : filters) {
            if (!filter.contains(base, size)) {
                throw new MemoryTypeConflictException(this + " is not of the type asked for");
            }
            if (!filter.isPresent(base, size)) {
                throw new UnsupportedPhysicalMemoryException(this + " has been removed");
            }
        }
    }

    private void take(boolean exclusive) {
        ticket = claim(base, size, exclusive);
        if (ticket == 0 && !Areas.isNoHeapThread()) {
            BackingStore.collectDeadScopes();
            ticket = claim(base, size, exclusive);
        }
        if (ticket == 0) {
            throw new MemoryInUseException(
                    this + " overlaps a range in use, and a memory area shares its range with none");
        }
    }

    @Override
    public String toString() {
        return "the range of " + size + " bytes at " + base;
    }

    private static void checkRequest(long size, boolean forArea) {
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkAccessPhysical();
        }
        if (size < 0) {
            String message = "the size is negative: " + size;
            throw forArea
                    ? new IllegalArgumentException(message)
                    : new SizeOutOfBoundsException(message);
        }
    }

    private static void checkBounds(long base, long size) {
        long end = fileSize();
        if (base < 0 || base > end || (base == end && size > 0)) {
            throw new OffsetOutOfBoundsException(
                    "base " + base + " is outside the " + end + " bytes of physical memory");
        }
        if (size > end - base) {
            throw new SizeOutOfBoundsException(
                    size + " bytes at " + base + " run past the end of physical memory at " + end);
        }
    }

    /** Each filter and each claim may push the candidate up, until none objects; or -1. */
    private static long findFree(PhysicalMemoryTypeFilter[] filters, long size) {
        long base = 0;
        while (base >= 0 && size <= fileSize() - base) {
            long next = Math.max(base, endOfConflict(base, size, true));
            for (PhysicalMemoryTypeFilter filter : filters) {
                long found = filter.find(next, size);
                if (found < next) {
                    return -1;
                }
                next = found;
            }
            if (next == base) {
                return base;
            }
            base = (next + pageSize() - 1) / pageSize() * pageSize();
        }
        return -1;
    }

    private static Object[] typesOf(Object type) {
        if (type instanceof Object[] several) {
            return several;
        }
        return type == null ? new Object[0] : new Object[] {type};
    }

    private static boolean includes(Object[] types, Object wanted) {
        for (Object type : types) {
            if (type == wanted) {
                return true;
            }
        }
        return false;
    }

    static native long pageSize();

    /** Throws SecurityException if no file was named. */
    private static native long fileSize();

    private static native long endOfConflict(long base, long size, boolean exclusive);

    private static native long claim(long base, long size, boolean exclusive);

    private static native void release(long ticket);

    private static native long mapUnderArea(long base, int area);
}
