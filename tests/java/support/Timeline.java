import javax.realtime.AbsoluteTime;
import javax.realtime.AsyncEventHandler;
import javax.realtime.Clock;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.ReleaseParameters;
import rtjvm.ProcessorTime;

/**
 * Plays scenes on the virtual clock, and prints for each a line of what happened in which
 * millisecond. Under {@code --virtual-bytecode=0.02ns} only {@link #work} takes any time to speak of.
 */
public class Timeline {
    public static final int LOW = 20;
    public static final int MID = 30;
    public static final int HIGH = 40;
    public static final int TOP = 50;

    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final StringBuffer NOTES = new StringBuffer();
    private static AbsoluteTime origin;

    protected Timeline() {}

    /** Runs the action on the caller, and then lets a second pass. */
    public static void scene(String title, Show.Action action) throws InterruptedException {
        NOTES.setLength(0);
        origin = Clock.getRealtimeClock().getTime();
        noteFailure(action);
        Thread.sleep(1000);
        System.out.println(title + ":" + NOTES);
    }

    public static void note(Object what) {
        long now = Clock.getRealtimeClock().getTime().subtract(origin).getMilliseconds();
        NOTES.append(" " + what + "@" + now);
    }

    /** Notes the class of what the action throws, if it does. */
    public static void noteFailure(Show.Action action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            note(thrown.getClass().getSimpleName());
        }
    }

    public static void work(int millis) {
        ProcessorTime.consume(millis * NANOS_PER_MILLI);
    }

    /** Works, and notes the end of it. */
    public static void work(String name, int millis) {
        work(millis);
        note(name);
    }

    public static RelativeTime ms(int millis) {
        return new RelativeTime(millis, 0);
    }

    /** Returns that millisecond of the scene. */
    public static AbsoluteTime instant(int millis) {
        return origin.add(millis, 0);
    }

    /** Makes a thread, and does not start it. */
    public static RealtimeThread thread(int priority, ReleaseParameters release, Show.Action body) {
        return new RealtimeThread(
                new PriorityParameters(priority), release, null, null, null, () -> noteFailure(body));
    }

    public static RealtimeThread start(int priority, ReleaseParameters release, Show.Action body) {
        RealtimeThread thread = thread(priority, release, body);
        thread.start();
        return thread;
    }

    /** Starts a thread that becomes ready in that millisecond, which is not the first. */
    public static RealtimeThread at(int millis, int priority, Show.Action body) {
        return start(priority, null, () -> {
            RealtimeThread.sleep(instant(millis));
            body.run();
        });
    }

    public static AsyncEventHandler handler(int priority, ReleaseParameters release, Show.Action body) {
        return new AsyncEventHandler(
                new PriorityParameters(priority), release, null, null, null, () -> noteFailure(body));
    }

    /** Makes a handler of the top priority that only notes its firings. */
    public static AsyncEventHandler noting(String name) {
        return handler(TOP, null, () -> note(name));
    }
}
