package javax.realtime;

/** A view of physical memory in the address space. It is closed at the latest when it dies. */
final class PhysicalMapping {
    private volatile long address;
    private long length;

    /** Returns the virtual address, which is {@code at} unless that is 0 or it is open already. */
    synchronized long open(long base, long size, long at) {
        if (address == 0) {
            length = Math.max(size, 1);
            address = map(base, length, at);
        }
        return address;
    }

    /** 0 while it is closed. */
    long address() {
        return address;
    }

    synchronized void close() {
        long mapped = address;
        address = 0;
        if (mapped != 0) {
            unmap(mapped, length);
        }
    }

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        close();
    }

    private static native long map(long base, long size, long at);

    private static native void unmap(long address, long size);
}
