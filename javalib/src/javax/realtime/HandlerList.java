package javax.realtime;

/** The handlers of one event, with the handles that their threads last had. */
final class HandlerList {
    private static final int FIRST_CAPACITY = 2;

    private AsyncEventHandler[] handlers = new AsyncEventHandler[FIRST_CAPACITY];
    private long[] handles = new long[FIRST_CAPACITY];
    private int count;

    synchronized boolean isEmpty() {
        return count == 0;
    }

    synchronized boolean contains(AsyncEventHandler handler) {
        return indexOf(handler) < count;
    }

    synchronized void add(AsyncEventHandler handler) {
        if (contains(handler)) {
            return;
        }
        if (count == handlers.length) {
            grow();
        }
        // The store comes first, because the assignment rules may refuse it.
        handlers[count] = handler;
        handler.attach();
        handles[count++] = handler.thread.state.handle();
    }

    synchronized void remove(AsyncEventHandler handler) {
        int index = indexOf(handler);
        if (index < count) {
            count--;
            System.arraycopy(handlers, index + 1, handlers, index, count - index);
            System.arraycopy(handles, index + 1, handles, index, count - index);
            handlers[count] = null;
            handler.detach();
        }
    }

    /** Removes every handler but that one. */
    synchronized void keepOnly(AsyncEventHandler handler) {
        for (int i = count - 1; i >= 0; i--) {
            if (handlers[i] != handler) {
                remove(handlers[i]);
            }
        }
    }

    /** Returns a result as in {@link Releases}. */
    synchronized int fire() {
        int result = EventSources.fire(handles, count);
        if (result == Releases.NOT_RUNNING) {
            holdAll();
            result = EventSources.fire(handles, count);
            dropHolds(count);
        }
        return result;
    }

    /** Makes these the handlers that a source releases. */
    synchronized void giveTo(long source) {
        holdAll();
        EventSources.setHandlers(source, handles, count);
        dropHolds(count);
    }

    private void holdAll() {
        for (int i = 0; i < count; i++) {
            try {
                handles[i] = AsyncEventHandler.hold(handlers[i]);
            } catch (RuntimeException | Error failure) {
                dropHolds(i);
                throw failure;
            }
        }
    }

    private void dropHolds(int held) {
        for (int i = 0; i < held; i++) {
            Releases.dropHold(handles[i]);
        }
    }

    private int indexOf(AsyncEventHandler handler) {
        int index = 0;
        while (index < count && handlers[index] != handler) {
            index++;
        }
        return index;
    }

    private void grow() {
        MemoryArea home = MemoryArea.getMemoryArea(this);
        var moreHandlers = (AsyncEventHandler[]) home.newArray(AsyncEventHandler.class, 2 * count);
        var moreHandles = (long[]) home.newArray(long.class, 2 * count);
        System.arraycopy(handlers, 0, moreHandlers, 0, count);
        System.arraycopy(handles, 0, moreHandles, 0, count);
        handlers = moreHandlers;
        handles = moreHandles;
    }
}
