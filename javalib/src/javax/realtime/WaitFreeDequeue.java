package javax.realtime;

/**
 * One wait-free queue in each direction.
 *
 * @deprecated Use a {@link WaitFreeWriteQueue} and a {@link WaitFreeReadQueue}.
 */
@Deprecated
public class WaitFreeDequeue {
    private final WaitFreeWriteQueue writeQueue;
    private final WaitFreeReadQueue readQueue;

    /** Makes both queues, each for up to {@code maximum} elements. */
    public WaitFreeDequeue(Runnable writer, Runnable reader, int maximum, MemoryArea area) {
        writeQueue = new WaitFreeWriteQueue(writer, reader, maximum, area);
        readQueue = new WaitFreeReadQueue(writer, reader, maximum, area);
    }

    /** See {@link WaitFreeWriteQueue#write}. */
    public boolean nonBlockingWrite(Object object) {
        return writeQueue.write(object);
    }

    /** See {@link WaitFreeWriteQueue#force}. */
    public boolean force(Object object) {
        return writeQueue.force(object);
    }

    /** See {@link WaitFreeWriteQueue#read}. */
    public Object blockingRead() throws InterruptedException {
        return writeQueue.read();
    }

    /** See {@link WaitFreeReadQueue#write}. */
    public void blockingWrite(Object object) throws InterruptedException {
        readQueue.write(object);
    }

    /** See {@link WaitFreeReadQueue#read}. */
    public Object nonBlockingRead() {
        return readQueue.read();
    }
}
