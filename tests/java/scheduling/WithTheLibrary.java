import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.RealtimeThread;

/** Real-time threads and the class library, which knows nothing of strict priorities. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @expect the library yields to a less urgent thread: InterruptedException@0 cancelled@0 returned@0
// @expect the program does not: yielded@5 low@5
// @expect frames: [run]@0 [handleAsyncEvent]@0
public class WithTheLibrary extends Timeline {
    static void noteFrames() {
        note(Arrays.stream(new Throwable().getStackTrace()).skip(1).map(StackTraceElement::getMethodName).toList());
    }

    public static void main(String[] args) throws Exception {
        scene("the library yields to a less urgent thread", () -> {
            // Its run method waits, by yielding, until the thread that interrupted it has left cancel.
            var task = new FutureTask<>(() -> noteFailure(new CountDownLatch(1)::await), null);
            start(HIGH, null, () -> {
                task.run();
                note("returned");
            });
            task.cancel(true);
            note("cancelled");
        });
        scene("the program does not", () -> start(HIGH, null, () -> {
            start(LOW, null, () -> note("low"));
            for (int i = 0; i < 5; i++) {
                Thread.yield();
                Thread.onSpinWait();
                work(1);
            }
            note("yielded");
        }));
        scene("frames", () -> {
            new RealtimeThread() {
                @Override
                public void run() {
                    noteFrames();
                }
            }.start();
            AsyncEvent event = new AsyncEvent();
            event.addHandler(new AsyncEventHandler() {
                @Override
                public void handleAsyncEvent() {
                    noteFrames();
                }
            });
            event.fire();
        });
    }
}
