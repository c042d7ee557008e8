import javax.realtime.AsyncEvent;
import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.Interruptible;
import javax.realtime.RealtimeThread;
import javax.realtime.Timed;
import rtjvm.ProcessorTime;

/** Where an asynchronous exception is thrown, where it is deferred, and which one wins. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @expect fired: true@3 interrupted@3 true@3 false@4
// @expect in time: finished@3 true@3 later@23
// @expect timed, twice: interrupted@6 true@6 interrupted@8 true@8
// @expect past time: interrupted@1 true@1
// @expect deferred method: deferred@9 interrupted@9 true@9
// @expect synchronized block: inside@9 interrupted@9 true@9
// @expect handlers: deferred finally@3 interrupted@3 true@3
// @expect catching does not clear: Timed@3 interrupted@3 true@3
// @expect sleep in deferred code: AsynchronouslyInterruptedException@3 interrupted@3 true@3
// @expect disabled: true@1 false@1 false@3 enabling@6 interrupted@6 true@6
// @expect outer wins: inner interrupted@4 interrupted@4 true@4
// @expect inner alone: inner interrupted@3 finished@3 true@3
// @expect generic: true@3 true@3 false@3 goes on@4
// @expect in a handler: interrupted@3 true@3
// @expect in use: false@2 interrupted@6 true@6
// @expect misuse: IllegalThreadStateException@0 false@0 IllegalThreadStateException@1 IllegalArgumentException@2
public class TransferOfControl extends Timeline {
    /** javac gives a lambda's method this throws clause too, so its body is interruptible. */
    interface Body {
        void run() throws AsynchronouslyInterruptedException;
    }

    static Interruptible logic(String name, Body body) {
        return new Interruptible() {
            @Override
            public void run(AsynchronouslyInterruptedException exception) throws AsynchronouslyInterruptedException {
                body.run();
                note(name + "finished");
            }

            @Override
            public void interruptAction(AsynchronouslyInterruptedException exception) {
                note(name + "interrupted");
            }
        };
    }

    static void attempt(AsynchronouslyInterruptedException exception, Body body) {
        note(exception.doInterruptible(logic("", body)));
    }

    static void limited(String title, Body body) throws Exception {
        scene(title, () -> at(1, MID, () -> attempt(new Timed(ms(2)), body)));
    }

    static void forEver() throws AsynchronouslyInterruptedException {
        while (true) {
            ProcessorTime.consume(10_000);
        }
    }

    static void inSynchronizedBlock() throws AsynchronouslyInterruptedException {
        synchronized (TransferOfControl.class) {
            for (int i = 0; i < 8; i++) {
                work(1);
            }
            note("inside");
        }
        note("outside");
    }

    static void withSkippedHandlers() throws AsynchronouslyInterruptedException {
        try {
            forEver();
        } catch (Throwable thrown) {
            note("catch");
        } finally {
            note("finally");
        }
    }

    static void withDeferredFinally() throws InterruptedException {
        try {
            withSkippedHandlers();
        } finally {
            note("deferred finally");
        }
    }

    static void swallow(Show.Action action) {
        try {
            action.run();
        } catch (Throwable expected) {
            return;
        }
        note("nothing thrown");
    }

    static void deferral() throws Exception {
        limited("deferred method", () -> work("deferred", 8));
        limited("synchronized block", TransferOfControl::inSynchronizedBlock);
        limited("handlers", () -> swallow(TransferOfControl::withDeferredFinally));
        limited("catching does not clear", () -> noteFailure(TransferOfControl::forEver));
        scene("sleep in deferred code", () -> {
            var exception = new AsynchronouslyInterruptedException();
            at(1, MID, () -> attempt(exception, () -> noteFailure(() -> Thread.sleep(100))));
            at(3, HIGH, exception::fire);
        });
        scene("disabled", () -> {
            var exception = new AsynchronouslyInterruptedException();
            at(1, MID, () -> attempt(exception, () -> {
                note(exception.disable());
                note(exception.isEnabled());
                work("enabling", 5);
                exception.enable();
            }));
            at(3, HIGH, () -> note(exception.fire()));
        });
    }

    static void nesting() throws Exception {
        scene("outer wins", () -> at(1, MID, () -> attempt(
                new Timed(ms(3)), () -> new Timed(ms(9)).doInterruptible(logic("inner ", TransferOfControl::forEver)))));
        scene("inner alone", () -> at(1, MID, () -> attempt(
                new Timed(ms(9)), () -> new Timed(ms(2)).doInterruptible(logic("inner ", TransferOfControl::forEver)))));
        scene("generic", () -> {
            RealtimeThread thread = at(1, MID, () -> {
                try {
                    forEver();
                } catch (AsynchronouslyInterruptedException exception) {
                    note(exception == AsynchronouslyInterruptedException.getGeneric());
                    note(exception.clear());
                    note(exception.clear());
                }
                Thread.sleep(1);
                note("goes on");
            });
            at(3, HIGH, thread::interrupt);
        });
    }

    public static void main(String[] args) throws Exception {
        scene("fired", () -> {
            var exception = new AsynchronouslyInterruptedException();
            at(1, MID, () -> attempt(exception, TransferOfControl::forEver));
            at(3, HIGH, () -> note(exception.fire()));
            at(4, HIGH, () -> note(exception.fire()));
        });
        scene("in time", () -> at(1, MID, () -> {
            attempt(new Timed(ms(5)), () -> work(2));
            Thread.sleep(20);
            note("later");
        }));
        scene("timed, twice", () -> at(1, MID, () -> {
            Timed timed = new Timed(ms(5));
            attempt(timed, TransferOfControl::forEver);
            timed.resetTime(ms(2));
            attempt(timed, TransferOfControl::forEver);
        }));
        scene("past time", () -> at(1, MID, () -> attempt(new Timed(instant(0)), () -> note("began"))));
        deferral();
        nesting();
        scene("in a handler", () -> {
            AsyncEvent event = new AsyncEvent();
            event.addHandler(handler(MID, null, () -> attempt(new Timed(ms(3)), TransferOfControl::forEver)));
            event.fire();
        });
        scene("in use", () -> {
            Timed timed = new Timed(ms(5));
            at(1, MID, () -> attempt(timed, TransferOfControl::forEver));
            at(2, HIGH, () -> attempt(timed, TransferOfControl::forEver));
        });
        scene("misuse", () -> {
            noteFailure(() -> attempt(new Timed(ms(1)), () -> {}));
            note(new Timed(ms(1)).enable());
            at(1, MID, () -> attempt(AsynchronouslyInterruptedException.getGeneric(), () -> {}));
            at(2, MID, () -> new Timed(ms(1)).doInterruptible(null));
        });
    }
}
