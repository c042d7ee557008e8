import javax.realtime.HeapMemory;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/** A plain thread may use scopes, unless --rtsj-strict is given. */
// @run -Dstrict=false
// @run -Dstrict=true --rtsj-strict
// @expect done
public class PlainThreads extends Scopes {
    public static void main(String[] args) throws Throwable {
        LTMemory scope = scope();
        for (Show.Action action : new Show.Action[] {
            () -> IMMORTAL.enter(Box::new),
            () -> scope.enter(() -> scope.executeInArea(Box::new)),
            scope::join,
            () -> scope.joinAndEnter(Box::new),
            () -> scope.setPortal(null),
        }) {
            if (Boolean.getBoolean("strict")) {
                refused(IllegalThreadStateException.class, action, "--rtsj-strict");
            } else {
                action.run();
            }
            realtime(action);
        }
        IMMORTAL.executeInArea(() -> same(IMMORTAL, RealtimeThread.getCurrentMemoryArea()));
        same(IMMORTAL, areaOf(IMMORTAL.newInstance(Box.class)));
        same(HeapMemory.instance(), RealtimeThread.getCurrentMemoryArea());
        System.out.println("done");
    }
}
