import java.util.Arrays;
import java.util.Random;
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import rtjvm.ProcessorTime;

/**
 * Seeded task sets, all released together. A set misses a deadline exactly if the feasibility test
 * refuses it, and otherwise each task's worst response is the least deadline that the test accepts.
 * An argument gives the number of sets.
 */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @expect every set behaved as analysed
// @expect both verdicts occurred: true
public class RandomTaskSets extends Timeline {
    static final Clock CLOCK = Clock.getRealtimeClock();
    static final int HORIZON = 60;

    /** The part of each cost that is left for the code around the work. */
    static final int OVERHEAD_NANOS = 5000;

    static final class Task {
        final int period;
        final int cost;
        final PeriodicParameters release;
        final RealtimeThread thread;
        AbsoluteTime start;
        long worstResponse;
        boolean missed;

        Task(int priority, int period, int cost) {
            this.period = period;
            this.cost = cost;
            release = new PeriodicParameters(null, ms(period), ms(cost), null, null, null);
            thread = thread(priority, release, this::run);
        }

        void run() {
            for (int due = 0; due < HORIZON && !missed; due += period) {
                ProcessorTime.consume(cost * 1_000_000L - OVERHEAD_NANOS);
                long roundedUp = CLOCK.getTime().subtract(start).getMilliseconds() + 1;
                worstResponse = Math.max(worstResponse, roundedUp - due);
                missed = !RealtimeThread.waitForNextPeriod();
            }
        }

        long analysedResponse() {
            int deadline = cost;
            while (!release.setIfFeasible(ms(cost), ms(deadline))) {
                deadline++;
            }
            release.setDeadline(null);
            return deadline;
        }

        @Override
        public String toString() {
            return cost + "/" + period + " took " + worstResponse;
        }
    }

    /** Returns the verdict, and throws unless the run agrees. */
    static boolean trySet(Random random) throws InterruptedException {
        Task[] tasks = new Task[2 + random.nextInt(5)];
        boolean feasible = true;
        for (int i = 0; i < tasks.length; i++) {
            int period = 3 + random.nextInt(6 + 8 * i);
            tasks[i] = new Task(TOP - i, period, 1 + random.nextInt(Math.max(1, period / tasks.length)));
            feasible = tasks[i].thread.addToFeasibility();
        }
        long[] analysed = feasible ? Arrays.stream(tasks).mapToLong(Task::analysedResponse).toArray() : null;
        AbsoluteTime start = CLOCK.getTime().add(new RelativeTime(1, 0));
        for (Task task : tasks) {
            task.start = start;
            task.release.setStart(start);
            task.thread.start();
        }
        for (Task task : tasks) {
            task.thread.join();
        }
        long[] observed = Arrays.stream(tasks).mapToLong(task -> task.worstResponse).toArray();
        boolean missed = Arrays.stream(tasks).anyMatch(task -> task.missed);
        if (missed == feasible || feasible && !Arrays.equals(analysed, observed)) {
            throw new AssertionError(Arrays.toString(tasks) + " against " + Arrays.toString(analysed));
        }
        return feasible;
    }

    public static void main(String[] args) throws Exception {
        int sets = args.length > 0 ? Integer.parseInt(args[0]) : 25;
        int feasible = 0;
        for (int seed = 0; seed < sets; seed++) {
            feasible += trySet(new Random(seed * 7919L)) ? 1 : 0;
        }
        System.out.println("every set behaved as analysed");
        System.out.println("both verdicts occurred: " + (feasible > sets / 4 && feasible < sets));
    }
}
