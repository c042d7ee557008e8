import javax.realtime.AperiodicParameters;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.BoundAsyncEventHandler;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.ReleaseParameters;
import javax.realtime.SporadicParameters;

/** Events, their handlers' fire counts, and the policies for arrivals. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @stderr java.lang.IllegalStateException: from a handler
// @expect by priority: high@1 fired@1 low@1
// @expect handlers: true@0 once@0 false@0 other@0 IllegalArgumentException@0
// @expect no overlap: done@4 done@7 done@10
// @expect counts: 2@1 2@1 1@1 2@1 0@1 0@1
// @expect a blocked handler delays no other: quick@0 slow@5
// @expect it survives a throwable: called@0 called@0
// @expect bound: true@0 true@0 40@0 IllegalThreadStateException@0
// @expect early, save: run@1 run@11 run@21 run@40
// @expect early, ignore: run@1 run@40
// @expect early, except: run@1 MITViolationException@2 MITViolationException@3 run@40
// @expect early, replace: run@1 run@40
// @expect full, save: run@6 run@11 run@16 run@45
// @expect full, ignore: run@6 run@11 run@45
// @expect full, except: ArrivalTimeQueueOverflowException@3 run@6 run@11 run@45
// @expect full, replace: run@6 miss@10 run@11 run@45
// @expect the deadline counts from the firing: run@1 miss@7 miss@8 run@11 run@21 run@40
// @expect overrun: overrun@3 run@4
// @expect many handlers: 600 1@0
public class Events extends Timeline {
    static int handled;

    static AsyncEvent eventFor(AsyncEventHandler... handlers) {
        AsyncEvent event = new AsyncEvent();
        for (AsyncEventHandler handler : handlers) {
            event.addHandler(handler);
        }
        return event;
    }

    static void fireAt(AsyncEvent event, int... times) {
        for (int time : times) {
            at(time, HIGH, event::fire);
        }
    }

    static void burst(ReleaseParameters release, int cost) {
        fireAt(eventFor(handler(MID, release, () -> work("run", cost))), 1, 2, 3, 40);
    }

    static void early(String name, String policy) throws Exception {
        SporadicParameters release = new SporadicParameters(ms(10));
        release.setMitViolationBehavior(policy);
        scene("early, " + name, () -> burst(release, 0));
    }

    static AperiodicParameters queueOfTwo(String policy) {
        AperiodicParameters release = new AperiodicParameters();
        release.setInitialArrivalTimeQueueLength(2);
        release.setArrivalTimeQueueOverflowBehavior(policy);
        return release;
    }

    static void policies() throws Exception {
        early("save", SporadicParameters.mitViolationSave);
        early("ignore", SporadicParameters.mitViolationIgnore);
        early("except", SporadicParameters.mitViolationExcept);
        early("replace", SporadicParameters.mitViolationReplace);
        scene("full, save", () -> burst(queueOfTwo(AperiodicParameters.arrivalTimeQueueOverflowSave), 5));
        scene("full, ignore", () -> burst(queueOfTwo(AperiodicParameters.arrivalTimeQueueOverflowIgnore), 5));
        scene("full, except", () -> burst(queueOfTwo(AperiodicParameters.arrivalTimeQueueOverflowExcept), 5));
        scene("full, replace", () -> {
            AperiodicParameters release = queueOfTwo(AperiodicParameters.arrivalTimeQueueOverflowReplace);
            release.setDeadline(ms(7));
            release.setDeadlineMissHandler(noting("miss"));
            burst(release, 5);
        });
        scene("the deadline counts from the firing",
                () -> burst(new SporadicParameters(ms(10), null, ms(5), null, noting("miss")), 0));
        scene("overrun", () -> fireAt(eventFor(handler(
                MID, new AperiodicParameters(ms(2), null, noting("overrun"), null), () -> work("run", 3))), 1));
    }

    static void counts() {
        fireAt(eventFor(new AsyncEventHandler() {
            @Override
            public void handleAsyncEvent() {
                note(getPendingFireCount());
                note(getAndDecrementPendingFireCount());
                note(getAndIncrementPendingFireCount());
                note(getAndClearPendingFireCount());
                note(getAndDecrementPendingFireCount());
                note(getPendingFireCount());
            }

            {
                setSchedulingParameters(new PriorityParameters(LOW));
            }
        }), 1, 1, 1);
    }

    static void bound() {
        Thread[] first = {null};
        AsyncEventHandler handler = new BoundAsyncEventHandler(new PriorityParameters(HIGH), null, null, null, null, false, () -> {
            if (first[0] == null) {
                first[0] = RealtimeThread.currentRealtimeThread();
            } else {
                note(first[0] == Thread.currentThread());
                note(first[0].getPriority());
            }
        });
        note(handler.isDaemon());
        AsyncEvent event = eventFor(handler);
        event.fire();
        event.fire();
        handler.setDaemon(false);
    }

    public static void main(String[] args) throws Exception {
        scene("by priority", () -> at(1, MID, () -> {
            eventFor(handler(LOW, null, () -> note("low")), handler(HIGH, null, () -> note("high"))).fire();
            note("fired");
        }));
        scene("handlers", () -> {
            AsyncEventHandler handler = noting("once");
            AsyncEvent event = eventFor(handler, handler);
            note(event.handledBy(handler));
            event.fire();
            event.setHandler(noting("other"));
            event.removeHandler(handler);
            note(event.handledBy(handler));
            event.fire();
            event.setHandler(null);
            event.fire();
            event.addHandler(null);
        });
        scene("no overlap", () -> fireAt(eventFor(handler(MID, null, () -> {
            Thread.sleep(3);
            note("done");
        })), 1, 2, 2));
        scene("counts", Events::counts);
        scene("a blocked handler delays no other", () -> eventFor(handler(HIGH, null, () -> {
            Thread.sleep(5);
            note("slow");
        }), handler(HIGH, null, () -> note("quick"))).fire());
        scene("it survives a throwable", () -> {
            AsyncEvent event = eventFor(new AsyncEventHandler(() -> {
                note("called");
                throw new IllegalStateException("from a handler");
            }));
            event.fire();
            event.fire();
        });
        scene("bound", Events::bound);
        policies();
        scene("many handlers", () -> {
            AsyncEvent event = new AsyncEvent();
            for (int i = 0; i < 300; i++) {
                event.addHandler(new AsyncEventHandler(() -> handled++));
            }
            event.fire();
            event.fire();
            note(handled + " " + Thread.activeCount());
        });
    }
}
