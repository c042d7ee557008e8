import javax.realtime.AperiodicParameters;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.Scheduler;
import javax.realtime.SchedulingParameters;
import javax.realtime.SporadicParameters;

/** The defaults of parameter objects, their checks, and the feasibility methods. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @expect scheduler: Fixed Priority@0 true@0 11 90 250@0 1 5 10@0 UnsupportedOperationException@0
// @expect thread defaults: 90@0 AperiodicParameters@0 null null@0 40 false@1
// @expect release defaults: (0 ms, 0 ns)@0 (7 ms, 0 ns)@0 (8 ms, 0 ns)@0 (9223372036854775807 ms, 999999 ns)@0 true@0
// @expect by value: (7 ms, 0 ns)@0 (7 ms, 0 ns)@0
// @expect refused: 10 of 10@0
// @expect past the utilisation bound: true@0 true@0 true@0
// @expect one more: false@0 false@0 true@0 false@0 true@0 true@0
// @expect changes: false@0 (100 ms, 0 ns)@0 false@0 true@0 (90 ms, 0 ns)@0 false@0 20@0
// @expect kinds of release: true@0 false@0 true@0
public class Parameters extends Timeline {
    static final PriorityScheduler SCHEDULER = PriorityScheduler.instance();

    static RealtimeThread task(int priority, int cost, int period) {
        return thread(priority, new PeriodicParameters(null, ms(period), ms(cost), null, null, null), () -> {});
    }

    static void defaults() throws Exception {
        scene("scheduler", () -> {
            Thread plain = Thread.currentThread();
            note(SCHEDULER.getPolicyName());
            note(Scheduler.getDefaultScheduler() == SCHEDULER);
            note(SCHEDULER.getMinPriority() + " " + SCHEDULER.getNormPriority() + " " + SCHEDULER.getMaxPriority());
            note(PriorityScheduler.getMinPriority(plain) + " " + PriorityScheduler.getNormPriority(plain) + " "
                    + PriorityScheduler.getMaxPriority(plain));
            SCHEDULER.fireSchedulable(new RealtimeThread());
        });
        scene("thread defaults", () -> {
            RealtimeThread thread = new RealtimeThread();
            note(thread.getPriority());
            note(thread.getReleaseParameters().getClass().getSimpleName());
            note(thread.getMemoryParameters() + " " + thread.getProcessingGroupParameters());
            at(1, HIGH, () -> {
                SchedulingParameters inherited = new RealtimeThread().getSchedulingParameters();
                note(inherited + " " + (inherited == RealtimeThread.currentRealtimeThread().getSchedulingParameters()));
            });
        });
        scene("release defaults", () -> {
            note(new PeriodicParameters(ms(7)).getCost());
            note(new PeriodicParameters(ms(7)).getDeadline());
            note(new SporadicParameters(ms(8)).getDeadline());
            note(new AperiodicParameters().getDeadline());
            note(new SporadicParameters(ms(8)).getMitViolationBehavior() == SporadicParameters.mitViolationSave);
        });
        scene("by value", () -> {
            RelativeTime period = ms(7);
            PeriodicParameters release = new PeriodicParameters(period);
            period.set(1);
            release.getPeriod().set(2);
            note(release.getPeriod());
            ((PeriodicParameters) release.clone()).setPeriod(ms(3));
            note(release.getPeriod());
        });
    }

    static void refused(Show.Action... actions) throws Throwable {
        int count = 0;
        for (Show.Action action : actions) {
            try {
                action.run();
            } catch (IllegalArgumentException expected) {
                count++;
            }
        }
        note(count + " of " + actions.length);
    }

    /** The thesis's set whose utilisation is 0.952, with responses of 40, 80 and 300 ms. */
    static void feasibility() throws Exception {
        RealtimeThread[] set = {task(HIGH, 40, 100), task(MID, 40, 150), task(LOW, 100, 350)};
        scene("past the utilisation bound", () -> {
            for (RealtimeThread thread : set) {
                note(thread.addIfFeasible());
            }
        });
        scene("one more", () -> {
            RealtimeThread extra = task(TOP, 1, 350);
            note(extra.addIfFeasible());
            note(extra.removeFromFeasibility());
            note(SCHEDULER.isFeasible());
            note(extra.addToFeasibility());
            note(extra.removeFromFeasibility());
            note(SCHEDULER.isFeasible());
        });
        scene("changes", () -> {
            PeriodicParameters release = (PeriodicParameters) set[2].getReleaseParameters();
            note(release.setIfFeasible(ms(101), ms(350)));
            note(release.getCost());
            note(release.setIfFeasible(ms(100), ms(299)));
            note(release.setIfFeasible(ms(300), ms(90), ms(290)));
            note(release.getCost());
            note(set[2].setSchedulingParametersIfFeasible(new PriorityParameters(TOP)));
            note(set[2].getPriority());
        });
        scene("kinds of release", () -> {
            note(handler(LOW - 1, new SporadicParameters(ms(300), ms(10), null, null, null), () -> {}).addIfFeasible());
            note(handler(LOW, new AperiodicParameters(), () -> {}).addIfFeasible());
            note(SCHEDULER.isFeasible());
        });
    }

    public static void main(String[] args) throws Exception {
        defaults();
        scene("refused", () -> refused(
                () -> new RealtimeThread(new PriorityParameters(10)),
                () -> ((PriorityParameters) new RealtimeThread().getSchedulingParameters()).setPriority(251),
                () -> new RealtimeThread().setScheduler(null),
                () -> new PeriodicParameters(null),
                () -> new PeriodicParameters(ms(0)),
                () -> new SporadicParameters(ms(-1)),
                () -> new AperiodicParameters(ms(-1), null, null, null),
                () -> new AperiodicParameters(null, ms(0), null, null),
                () -> new AperiodicParameters().setInitialArrivalTimeQueueLength(-1),
                () -> new SporadicParameters(ms(1)).setMitViolationBehavior(new String(SporadicParameters.mitViolationSave))));
        feasibility();
    }
}
