package sun.management;

import java.util.Arrays;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import jdk.internal.misc.Unsafe;
import jdk.internal.rtjvm.VmThread;

/** Which locks threads hold and wait for. */
final class ThreadLocks {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long OWNER =
            UNSAFE.objectFieldOffset(AbstractOwnableSynchronizer.class, "exclusiveOwnerThread");

    private ThreadLocks() {}

    private static native Object awaitedMonitor(long handle);

    private static native Object[] heldMonitors(long handle);

    /** A slot for {@link VmThread#inSlot}; 0 if the monitor is free. */
    private static native int ownersSlot(Object monitor);

    /** The monitor or synchronizer that a thread waits for, or null. */
    static Object awaitedBy(Thread thread) {
        Object monitor = awaitedMonitor(VmThread.of(thread).handle());
        return monitor != null ? monitor : LockSupport.getBlocker(thread);
    }

    static Object[] monitorsOf(Thread thread) {
        return heldMonitors(VmThread.of(thread).handle());
    }

    /** Only those that another thread waits for: finding the rest would take a walk of the heap. */
    static Object[] synchronizersOf(Thread thread) {
        return Arrays.stream(ThreadBeanPatch.getThreads())
                .filter(other -> synchronizerOwnerAhead(other) == thread)
                .map(LockSupport::getBlocker)
                .distinct()
                .toArray();
    }

    /** The owner of the monitor that a thread waits for, or null. */
    static Thread monitorOwnerAhead(Thread thread) {
        Object monitor = awaitedMonitor(VmThread.of(thread).handle());
        return monitor == null ? null : VmThread.inSlot(ownersSlot(monitor));
    }

    private static Thread synchronizerOwnerAhead(Thread thread) {
        return LockSupport.getBlocker(thread) instanceof AbstractOwnableSynchronizer lock
                ? (Thread) UNSAFE.getReference(lock, OWNER)
                : null;
    }

    /** The owner of the lock of either kind that a thread waits for, or null. */
    static Thread ownerAhead(Thread thread) {
        Thread owner = monitorOwnerAhead(thread);
        return owner != null ? owner : synchronizerOwnerAhead(thread);
    }

    /** The threads that wait for each other in a circle, or null if there are none. */
    static Thread[] deadlocked(UnaryOperator<Thread> ahead) {
        Thread[] threads = ThreadBeanPatch.getThreads();
        Thread[] found = Arrays.stream(threads)
                .filter(each -> waitsForItself(each, ahead, threads.length))
                .toArray(Thread[]::new);
        return found.length == 0 ? null : found;
    }

    private static boolean waitsForItself(Thread thread, UnaryOperator<Thread> ahead, int limit) {
        Thread next = ahead.apply(thread);
        for (int step = 0; step < limit && next != null && next != thread; step++) {
            next = ahead.apply(next);
        }
        return next == thread;
    }
}
