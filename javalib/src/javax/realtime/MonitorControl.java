package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/** How a monitor keeps a less urgent owner from holding up a more urgent thread for long. */
public abstract class MonitorControl {
    /** The VM's name for priority inheritance. */
    private static final int NO_CEILING = 0;

    /** For subclasses. The VM supports only the two in this package. */
    protected MonitorControl() {}

    /** Returns the default policy, which at first is priority inheritance. */
    public static MonitorControl getMonitorControl() {
        return policyWith(defaultCeiling());
    }

    /** Returns the policy of an object's monitor. */
    public static MonitorControl getMonitorControl(Object object) {
        return policyWith(ceilingOf(Checks.notNull(object, "object")));
    }

    /**
     * Sets the policy for objects that have none of their own, other than the class library's, and
     * returns the old one. Null changes nothing.
     */
    public static synchronized MonitorControl setMonitorControl(MonitorControl policy) {
        MonitorControl old = getMonitorControl();
        if (policy != null) {
            setDefaultCeiling(permittedCeiling(policy));
        }
        return old;
    }

    /** Sets the policy of an object that the caller has locked, and returns the old one. */
    public static MonitorControl setMonitorControl(Object object, MonitorControl policy) {
        MonitorControl old = getMonitorControl(object);
        if (policy != null) {
            setCeiling(object, permittedCeiling(policy));
            VmThread.preemptIfDue();
        }
        return old;
    }

    private static MonitorControl policyWith(int ceiling) {
        return ceiling == NO_CEILING
                ? PriorityInheritance.instance()
                : PriorityCeilingEmulation.instance(ceiling);
    }

    private static int permittedCeiling(MonitorControl policy) {
        RealtimeSecurity security = RealtimeSystem.getSecurityManager();
        if (security != null) {
            security.checkSetMonitorControl(policy);
        }
        if (policy instanceof PriorityCeilingEmulation emulation) {
            return emulation.getCeiling();
        }
        if (policy instanceof PriorityInheritance) {
            return NO_CEILING;
        }
        throw new UnsupportedOperationException(
                "rtjvm does not support the monitor policy " + policy.getClass().getName());
    }

    private static native int ceilingOf(Object object);

    private static native void setCeiling(Object object, int ceiling);

    private static native int defaultCeiling();

    private static native void setDefaultCeiling(int ceiling);
}
