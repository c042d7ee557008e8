package javax.realtime;

import java.nio.ByteOrder;

/** Facts and settings of the system as a whole. */
public final class RealtimeSystem {
    /** The most significant byte comes first. */
    public static final byte BIG_ENDIAN;

    /** The least significant byte comes first. */
    public static final byte LITTLE_ENDIAN;

    /** The processor's order: one of the two above. */
    public static final byte BYTE_ORDER;

    static {
        BIG_ENDIAN = 0;
        LITTLE_ENDIAN = 1;
        BYTE_ORDER = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? BIG_ENDIAN : LITTLE_ENDIAN;
    }

    /** Stands for no limit on locks, and for a count that is not kept. */
    private static final int UNKNOWN = -1;

    private static volatile RealtimeSecurity securityManager;

    private RealtimeSystem() {}

    /** Returns a description of the collector in use. */
    public static GarbageCollector currentGC() {
        return GarbageCollector.current();
    }

    /** Returns the monitor policy that the VM starts with: priority inheritance. */
    public static MonitorControl getInitialMonitorControl() {
        return PriorityInheritance.instance();
    }

    /** Returns -1: a lock lives in its object's header, so locks are not counted. */
    public static int getConcurrentLocksUsed() {
        return UNKNOWN;
    }

    /** Returns Integer.MAX_VALUE: locks come from no pool that could run out. */
    public static int getMaximumConcurrentLocks() {
        return Integer.MAX_VALUE;
    }

    /** Checks the number. There is nothing to set aside, so it has no other effect. */
    public static void setMaximumConcurrentLocks(int number) {
        setMaximumConcurrentLocks(number, false);
    }

    /**
     * Checks the number.
     *
     * @throws UnsupportedOperationException for a hard limit, since locks are not counted
     */
    public static void setMaximumConcurrentLocks(int number, boolean hard) {
        if (number <= 0) {
            throw new IllegalArgumentException("the number of locks is not positive: " + number);
        }
        if (hard) {
            throw new UnsupportedOperationException("rtjvm does not support a hard limit on locks");
        }
    }

    /** Returns the real-time security manager, or null if none has been set. */
    public static RealtimeSecurity getSecurityManager() {
        return securityManager;
    }

    /** Sets the real-time security manager; SecurityException if there already is one. */
    public static synchronized void setSecurityManager(RealtimeSecurity manager) {
        if (securityManager != null) {
            throw new SecurityException("the real-time security manager has already been set");
        }
        securityManager = manager;
    }
}
