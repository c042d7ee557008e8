import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.Interruptible;
import javax.realtime.RelativeTime;
import javax.realtime.Timed;

/** Where control may be transferred stays the same when small, hot methods are inlined. */
// @run --clock=virtual
// @expect deferred in interruptible: 50 whole
// @expect interruptible in deferred: 50 whole
// @expect synchronized: 50 whole
public class TransferInHotCode extends Timeline {
    static final Object LOCK = new Object();
    static int begun;
    static int ended;
    static int turns;

    static void deferredStep() {
        begun++;
        for (int i = 0; i < 3; i++) {
            turns++;
        }
        ended++;
    }

    static void interruptibleStep() throws AsynchronouslyInterruptedException {
        ended = ++begun;
    }

    static void callDeferred() throws AsynchronouslyInterruptedException {
        while (true) {
            deferredStep();
        }
    }

    static void callInterruptible() {
        try {
            while (true) {
                interruptibleStep();
            }
        } catch (AsynchronouslyInterruptedException stillPending) {
            return;
        }
    }

    static void lockAndCall() throws AsynchronouslyInterruptedException {
        while (true) {
            synchronized (LOCK) {
                begun++;
                deferredStep();
                ended++;
            }
        }
    }

    interface Loop {
        void run() throws AsynchronouslyInterruptedException;
    }

    static void interruptOften(String title, Loop loop) throws InterruptedException {
        int[] whole = {0};
        Interruptible logic = new Interruptible() {
            @Override
            public void run(AsynchronouslyInterruptedException exception) throws AsynchronouslyInterruptedException {
                loop.run();
            }

            @Override
            public void interruptAction(AsynchronouslyInterruptedException exception) {
                whole[0] += begun == ended && !Thread.holdsLock(LOCK) ? 1 : 0;
            }
        };
        start(MID, null, () -> {
            for (int i = 0; i < 50; i++) {
                new Timed(new RelativeTime(0, 100_000 + i)).doInterruptible(logic);
            }
            System.out.println(title + ": " + whole[0] + " whole");
        }).join();
    }

    public static void main(String[] args) throws Exception {
        interruptOften("deferred in interruptible", TransferInHotCode::callDeferred);
        interruptOften("interruptible in deferred", TransferInHotCode::callInterruptible);
        interruptOften("synchronized", TransferInHotCode::lockAndCall);
    }
}
