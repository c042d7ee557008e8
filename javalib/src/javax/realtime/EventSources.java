package javax.realtime;

/**
 * The VM's side of events. A source, which is an active timer or a binding to signals, releases
 * handlers by itself. A call for a source that is closed does nothing.
 */
final class EventSources {
    private EventSources() {}

    /** Releases all the handlers at one instant, with a result as in {@link Releases}. */
    static native int fire(long[] handles, int count);

    /** The source holds the keeper, a handler or 0, but never releases it. */
    static native long open(long keeper);

    /** Returns whether it was open. A one-shot timer closes itself. */
    static native boolean close(long source);

    static native void setHandlers(long source, long[] handles, int count);

    /** Bit n - 1 stands for signal n. */
    static native void setSignals(long source, long signals);

    /** Does nothing once the timer has fired. */
    static native void setFirstFiring(long source, long instant);

    static native void setInterval(long source, long interval);

    static native void setEnabled(long source, boolean enabled);

    /** Returns a negative number if the source is closed. */
    static native long nextFiring(long source);
}
