import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.ProcessingGroupParameters;
import javax.realtime.RealtimeThread;

/** A processing group caps its members' combined time in each period. */
// @run --clock=virtual --virtual-bytecode=0.02ns
// @no-stress
// @expect one member: low@4 member@21
// @expect two members: spent@3 a@11 spent@13 b@22
// @expect a handler: handler@12
// @expect leaving: member@9
// @expect late: late@5 member@9
// @expect a spent member still lets go of a lock: member@5 high@5
public class ProcessingGroups extends Timeline {
    static ProcessingGroupParameters threeInTen(AsyncEventHandler overrun) {
        return new ProcessingGroupParameters(null, ms(10), ms(3), null, overrun, null);
    }

    static RealtimeThread member(ProcessingGroupParameters group, Show.Action body) {
        RealtimeThread thread = thread(MID, null, body);
        thread.setProcessingGroupParameters(group);
        thread.start();
        return thread;
    }

    public static void main(String[] args) throws Exception {
        scene("one member", () -> {
            at(1, LOW, () -> work("low", 1));
            member(threeInTen(null), () -> work("member", 7));
        });
        scene("two members", () -> start(TOP, null, () -> {
            ProcessingGroupParameters group = threeInTen(noting("spent"));
            member(group, () -> work("a", 4));
            member(group, () -> work("b", 4));
        }));
        scene("a handler", () -> {
            AsyncEventHandler handler = handler(MID, null, () -> work("handler", 5));
            handler.setProcessingGroupParameters(threeInTen(null));
            AsyncEvent event = new AsyncEvent();
            event.addHandler(handler);
            event.fire();
        });
        scene("leaving", () -> {
            RealtimeThread thread = member(threeInTen(null), () -> work("member", 7));
            at(5, HIGH, () -> thread.setProcessingGroupParameters(null));
        });
        scene("late", () -> {
            at(1, HIGH, () -> work(7));
            member(new ProcessingGroupParameters(null, ms(10), ms(3), ms(5), null, noting("late")), () -> work("member", 2));
        });
        scene("a spent member still lets go of a lock", () -> {
            Object lock = new Object();
            at(4, HIGH, () -> {
                synchronized (lock) {
                    note("high");
                }
            });
            member(threeInTen(null), () -> {
                synchronized (lock) {
                    work("member", 4);
                }
            });
        });
    }
}
