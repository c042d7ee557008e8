package jdk.internal.rtjvm.plan;

import javax.realtime.AbsoluteTime;
import javax.realtime.HeapMemory;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import rtjvm.ProcessorTime;

/**
 * One task of a trial, as hard on the collector as its figures allow: a release allocates all at
 * its start, and lets go at its end. A consumer holds what it found at its start until then.
 */
final class TrialTask implements Runnable {
    private final Chains chains;
    private final long busyNanos;
    private final long bytes;

    TrialTask consumer;
    long releasesLeft;
    int outOfMemoryErrors;

    /** What producers have handed over. */
    private Object[] inbox;

    private Object[] taken;
    private Object[] held;

    TrialTask(Chains chains, long busyNanos, long bytes) {
        this.chains = chains;
        this.busyNanos = busyNanos;
        this.bytes = bytes;
    }

    RealtimeThread thread(int priority, AbsoluteTime start, long period, long deadline) {
        PeriodicParameters releases =
                new PeriodicParameters(start, time(period), null, time(deadline), null, null);
        return new RealtimeThread(
                new PriorityParameters(priority), releases, null, HeapMemory.instance(), null, this);
    }

    static RelativeTime time(long nanos) {
        return new RelativeTime(nanos / 1_000_000, (int) (nanos % 1_000_000));
    }

    /** Time is counted from the thread's start, so what the VM takes is part of each release. */
    @Override
    public void run() {
        boolean inTime = true;
        for (long goal = busyNanos; releasesLeft-- > 0; goal += busyNanos) {
            release(goal);
            if (releasesLeft == 0) {
                // To end would be work that the task set does not have.
                RealtimeThread.currentRealtimeThread().deschedulePeriodic();
            }
            boolean wasInTime = inTime;
            inTime = RealtimeThread.waitForNextPeriod();
            // The first false only tells of a miss.
            if (wasInTime && !inTime) {
                inTime = RealtimeThread.waitForNextPeriod();
            }
        }
    }

    private void release(long goal) {
        takeInbox();
        try {
            held = chains.allocate(bytes);
        } catch (OutOfMemoryError e) {
            outOfMemoryErrors++;
        }
        if (consumer != null && held != null) {
            consumer.receive(held, Chains.last(held));
            held = null;
        }
        ProcessorTime.consume(goal - ProcessorTime.used());
        held = null;
        taken = null;
    }

    private synchronized void takeInbox() {
        taken = inbox;
        inbox = null;
    }

    private synchronized void receive(Object[] first, Object[] last) {
        last[0] = inbox;
        inbox = first;
    }
}
