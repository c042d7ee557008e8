package jdk.internal.rtjvm.plan;

import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import rtjvm.Mission;

/**
 * What {@code rtjvm-plan --run} runs. It works in immortal memory, so that the heap holds nothing
 * but what the task set describes. Times are nanoseconds; tools/plan/trial.cpp writes the arguments.
 */
public final class TaskSetTrial extends RealtimeThread {
    private static final int FIELDS_OF_SET = 6;
    private static final int FIELDS_OF_TASK = 7;

    /** Far more than setting up a task takes. */
    private static final long LEAD_PER_TASK = 10_000_000;

    private final String[] arguments;
    private final TrialTask[] tasks;
    private int next;
    private Object staticLive;
    private int outOfMemoryErrors;

    private TaskSetTrial(String[] arguments) {
        super(
                new PriorityParameters(PriorityScheduler.instance().getMaxPriority()),
                null,
                null,
                ImmortalMemory.instance(),
                null,
                null);
        this.arguments = arguments;
        tasks = new TrialTask[(arguments.length - FIELDS_OF_SET) / FIELDS_OF_TASK];
    }

    public static void main(String[] arguments) {
        ImmortalMemory.instance().executeInArea(() -> new TaskSetTrial(arguments).start());
    }

    @Override
    public void run() {
        int status = 1;
        try {
            supervise();
            status = 0;
        } catch (InterruptedException | RuntimeException | Error e) {
            e.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }

    private void supervise() throws InterruptedException {
        long duration = nextNumber();
        long alignment = nextNumber();
        long cycleDelay = nextNumber();
        long staticBytes = nextNumber();
        Chains chains = new Chains(nextNumber(), nextNumber());
        warmUp(chains);
        Mission.start();
        HeapMemory.instance().executeInArea(() -> allocateStaticLive(chains, staticBytes));

        // All start together with a period of the collector, which is the worst case.
        AbsoluteTime now = Clock.getRealtimeClock().getTime();
        long nowNanos = System.nanoTime();
        long startNanos = ((nowNanos + LEAD_PER_TASK * tasks.length) / alignment + 1) * alignment;
        AbsoluteTime start = now.add(TrialTask.time(startNanos - nowNanos));
        long longestDeadline = startTasks(chains, start, duration);
        sleep(start.subtract(TrialTask.time(LEAD_PER_TASK / 1000)));
        long earlierCycles = delayCycles(cycleDelay);
        // Reporting takes time, so the last releases must be over.
        sleep(start.add(TrialTask.time(duration + Math.min(longestDeadline, duration))));
        report(startNanos, delayCycles(0) - earlierCycles);
    }

    private long nextNumber() {
        return Long.parseLong(arguments[next++]);
    }

    /** Loads and translates the code of a release, which a real system does before its mission. */
    private static void warmUp(Chains chains) throws InterruptedException {
        TrialTask task = new TrialTask(chains, 1, 0);
        task.releasesLeft = 2;
        RealtimeThread thread = task.thread(11, null, LEAD_PER_TASK, LEAD_PER_TASK);
        thread.start();
        sleep(TrialTask.time(3 * LEAD_PER_TASK));
    }

    private void allocateStaticLive(Chains chains, long bytes) {
        try {
            staticLive = chains.allocate(bytes);
        } catch (OutOfMemoryError e) {
            outOfMemoryErrors++;
        }
    }

    /** Returns the longest deadline. */
    private long startTasks(Chains chains, AbsoluteTime start, long duration) {
        long longestDeadline = 0;
        int[] consumers = new int[tasks.length];
        for (int i = 0; i < tasks.length; i++) {
            String name = arguments[next++];
            int priority = (int) nextNumber();
            long period = nextNumber();
            long deadline = nextNumber();
            tasks[i] = new TrialTask(chains, nextNumber(), nextNumber());
            tasks[i].releasesLeft = (duration - 1) / period + 1;
            longestDeadline = Math.max(longestDeadline, deadline);
            consumers[i] = (int) nextNumber();
            RealtimeThread thread = tasks[i].thread(priority, start, period, deadline);
            thread.setName(name);
            thread.start();
        }
        for (int i = 0; i < tasks.length; i++) {
            tasks[i].consumer = consumers[i] >= 0 ? tasks[consumers[i]] : null;
        }
        return longestDeadline;
    }

    private void report(long startNanos, long cycles) {
        for (TrialTask task : tasks) {
            outOfMemoryErrors += task.outOfMemoryErrors;
        }
        System.out.println(
                "{\"start_ns\": " + startNanos + ", \"cycles\": " + cycles
                        + ", \"out_of_memory\": " + outOfMemoryErrors + "}");
    }

    /** Keeps each later cycle busy for that long before it begins. Returns the cycles so far. */
    private static native long delayCycles(long nanos);
}
