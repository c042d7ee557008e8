package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/** Something that happens, and the handlers that it releases. */
public class AsyncEvent {
    /** Its monitor also guards the rest of the event. */
    final HandlerList handlers = new HandlerList();

    /** Bit n - 1 stands for signal n. */
    private long signals;

    private long signalSource;

    /** For an event in a scope: a handler that is never fired, whose thread keeps the scope in use. */
    private AsyncEventHandler scopeKeeper;

    /** Creates an event without handlers. */
    public AsyncEvent() {}

    /** Releases every handler, all at one instant. Throws if a handler's arrival policy says so. */
    public void fire() {
        int result = handlers.fire();
        VmThread.preemptIfDue();
        Releases.checkFired(result);
    }

    /** Tells whether this event has the handler. */
    public boolean handledBy(AsyncEventHandler handler) {
        checkUsable();
        return handlers.contains(handler);
    }

    /** Adds a handler, unless the event already has it. */
    public void addHandler(AsyncEventHandler handler) {
        checkUsable();
        handlers.add(Checks.notNull(handler, "handler"));
        handlersChanged();
    }

    /** Removes a handler, if the event has it. Firings that are pending are still handled. */
    public void removeHandler(AsyncEventHandler handler) {
        checkUsable();
        handlers.remove(handler);
        handlersChanged();
    }

    /** Makes this the only handler; null removes them all. */
    public void setHandler(AsyncEventHandler handler) {
        checkUsable();
        synchronized (handlers) {
            if (handler != null) {
                handlers.add(handler);
            }
            handlers.keepOnly(handler);
        }
        handlersChanged();
    }

    /** Returns release parameters that suit a handler of this event. */
    public ReleaseParameters createReleaseParameters() {
        checkUsable();
        return new AperiodicParameters();
    }

    /** Makes a happening fire this event. The happenings are signals, named like "SIGUSR1". */
    public void bindTo(String happening) {
        checkUsable();
        listen(POSIXSignalHandler.numberOfHappening(happening), true);
    }

    /** Undoes {@link #bindTo}. */
    public void unbindTo(String happening) {
        checkUsable();
        if (!listen(POSIXSignalHandler.numberOfHappening(happening), false)) {
            throw new UnknownHappeningException("the event is not bound to " + happening);
        }
    }

    /** Starts or stops listening to a signal, and tells whether that is a change. */
    final boolean listen(int signal, boolean wanted) {
        synchronized (handlers) {
            long bit = 1L << (signal - 1);
            long before = signals;
            setSignals(wanted ? before | bit : before & ~bit);
            return signals != before;
        }
    }

    final void setSignals(long wanted) {
        signals = wanted;
        if (wanted == 0) {
            EventSources.close(signalSource);
            signalSource = 0;
            return;
        }
        if (signalSource == 0) {
            signalSource = openSource();
        }
        EventSources.setSignals(signalSource, wanted);
    }

    /** Returns a new source for this event's handlers. While it is open, the event's scope stays. */
    final long openSource() {
        long keeper = AsyncEventHandler.hold(scopeKeeper());
        long source = EventSources.open(keeper);
        Releases.dropHold(keeper);
        try {
            handlers.giveTo(source);
        } catch (RuntimeException | Error failure) {
            EventSources.close(source);
            throw failure;
        }
        return source;
    }

    /** Returns null unless this event is in a scope. */
    private AsyncEventHandler scopeKeeper() {
        if (scopeKeeper == null && MemoryArea.getMemoryArea(this) instanceof ScopedMemory home) {
            home.executeInArea(
                    new Runnable() {
                        @Override
                        public void run() {
                            scopeKeeper = new AsyncEventHandler(SchedulableState.isCurrentNoHeap());
                        }
                    });
        }
        return scopeKeeper;
    }

    /** Throws if this is a timer that has been destroyed. */
    void checkUsable() {}

    /** Passes the handlers on to whatever releases them in this event's name. */
    void handlersChanged() {
        if (signalSource != 0) {
            handlers.giveTo(signalSource);
        }
    }
}
