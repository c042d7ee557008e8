package javax.realtime;

/** Describes one type of physical memory. See {@link PhysicalMemoryManager#registerFilter}. */
public interface PhysicalMemoryTypeFilter {
    /** Returns whether the range has memory of this type. */
    boolean contains(long base, long size);

    /** Returns whether the range is there at the moment. */
    boolean isPresent(long base, long size);

    /** Returns whether memory of this type can be removed while the system runs. */
    boolean isRemovable();

    /** Returns the first physical address from {@code base} with that much of this type, or -1. */
    long find(long base, long size);

    /** The same for virtual addresses. rtjvm lets the system choose those, and does not ask. */
    long vFind(long base, long size);

    /** Returns the attributes for mapping this type. rtjvm always maps to read and write. */
    int getVMAttributes();

    /** Returns the flags for mapping this type. rtjvm always makes a shared mapping. */
    int getVMFlags();

    /** Prepares a range that has just been mapped at {@code virtualBase}. */
    void initialize(long base, long virtualBase, long size);

    /** Has the event fired when the range is inserted. */
    void onInsertion(long base, long size, AsyncEvent event);

    /** Has the handler released when the range is inserted. */
    void onInsertion(long base, long size, AsyncEventHandler handler);

    /** Has the event fired when the range is removed. */
    void onRemoval(long base, long size, AsyncEvent event);

    /** Has the handler released when the range is removed. */
    void onRemoval(long base, long size, AsyncEventHandler handler);

    /** Stops firing the event on insertion, and returns whether it was registered. */
    boolean unregisterInsertionEvent(long base, long size, AsyncEvent event);

    /** Stops firing the event on removal, and returns whether it was registered. */
    boolean unregisterRemovalEvent(long base, long size, AsyncEvent event);
}
