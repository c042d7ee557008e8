package javax.realtime;

/**
 * Guards the operations that affect the whole system. This class allows them all; a subclass that
 * is given to {@link RealtimeSystem#setSecurityManager} refuses one by throwing SecurityException.
 */
public class RealtimeSecurity {
    /** Makes a manager that allows everything. */
    public RealtimeSecurity() {}

    /** Is asked before any raw or physical memory is claimed. */
    public void checkAccessPhysical() {}

    /** Is asked before this range of raw or physical memory is claimed. */
    public void checkAccessPhysicalRange(long base, long size) {}

    /** Is asked before a physical memory filter is registered or removed. */
    public void checkSetFilter() {}

    /** Is asked before the default monitor policy changes. */
    public void checkSetMonitorControl(MonitorControl policy) {}

    /** Is asked before a handler's daemon status changes. */
    public void checkAEHSetDaemon() {}

    /** Is asked before a scheduler is set. */
    public void checkSetScheduler() {}
}
