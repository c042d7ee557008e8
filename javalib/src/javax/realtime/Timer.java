package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/** An event that time fires. It is inactive until it is started. */
public abstract class Timer extends AsyncEvent {
    final TimeValue time;

    /** Zero for a timer that fires once. */
    final TimeValue interval = new TimeValue(null);

    private final Clock clock;
    private long source;
    private boolean enabled;
    private boolean destroyed;

    /** Creates a timer. A null time is now, a relative one counts from the start. */
    protected Timer(HighResolutionTime time, Clock clock, AsyncEventHandler handler) {
        this.time = new TimeValue(Checks.notNegative(time, "time"));
        this.clock = clock != null ? clock : Clock.getRealtimeClock();
        if (handler != null) {
            handlers.add(handler);
        }
    }

    /** Makes the timer active and enabled. */
    public void start() {
        start(false);
    }

    /** Makes the timer active. */
    public void start(boolean disabled) {
        synchronized (handlers) {
            if (isActive()) {
                throw new IllegalStateException("the timer is already active");
            }
            long firstFiring = time.toInstant();
            source = openSource();
            EventSources.setInterval(source, interval.toNanos());
            setEnabled(!disabled);
            EventSources.setFirstFiring(source, firstFiring);
        }
        VmThread.preemptIfDue();
    }

    /** Makes the timer inactive, and tells whether it was active. */
    public boolean stop() {
        synchronized (handlers) {
            return isActive() && EventSources.close(source);
        }
    }

    /** Lets an active timer fire again. */
    public void enable() {
        setEnabled(true);
    }

    /** Makes an active timer lose its firings, though it keeps counting. */
    public void disable() {
        setEnabled(false);
    }

    /** Tells whether the timer is active and enabled. */
    public boolean isRunning() {
        return isActive() && enabled;
    }

    /** Stops the timer and removes its handlers. After this, every method throws. */
    public void destroy() {
        synchronized (handlers) {
            stop();
            setSignals(0);
            handlers.keepOnly(null);
            destroyed = true;
        }
    }

    /** Moves the first firing if that is still ahead, and sets the time for later starts. */
    public void reschedule(HighResolutionTime newTime) {
        checkUsable();
        if (Checks.notNegative(newTime, "time") == null) {
            return;
        }
        synchronized (handlers) {
            time.set(newTime);
            EventSources.setFirstFiring(source, time.toInstant());
        }
        VmThread.preemptIfDue();
    }

    /** Returns the time of an active timer's next firing. */
    public AbsoluteTime getFireTime() {
        return getFireTime(null);
    }

    /** Returns the time of an active timer's next firing, in {@code dest} unless that is null. */
    public AbsoluteTime getFireTime(AbsoluteTime dest) {
        checkUsable();
        long instant = EventSources.nextFiring(source);
        if (instant < 0) {
            throw new IllegalStateException("the timer is not active");
        }
        AbsoluteTime result = RealtimeClock.timeOf(instant, dest != null ? dest : new AbsoluteTime());
        return Clock.isRealtime(clock) ? result : result.relative(null).absolute(clock, result);
    }

    /** Returns the timer's clock. */
    public Clock getClock() {
        checkUsable();
        return clock;
    }

    /** Not supported: only time fires a timer. */
    @Override
    public void fire() {
        checkUsable();
        throw new UnsupportedOperationException("only time fires a timer");
    }

    final void changeInterval(RelativeTime newInterval) {
        checkUsable();
        interval.set(Checks.notNegative(newInterval, "interval"));
        EventSources.setInterval(source, interval.toNanos());
    }

    @Override
    final void checkUsable() {
        if (destroyed) {
            throw new IllegalStateException("the timer has been destroyed");
        }
    }

    @Override
    final void handlersChanged() {
        super.handlersChanged();
        if (isActive()) {
            handlers.giveTo(source);
        }
    }

    private boolean isActive() {
        checkUsable();
        return EventSources.nextFiring(source) >= 0;
    }

    private void setEnabled(boolean wanted) {
        synchronized (handlers) {
            checkUsable();
            enabled = wanted;
            EventSources.setEnabled(source, wanted);
        }
    }
}
