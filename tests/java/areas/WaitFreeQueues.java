import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.LTMemory;
import javax.realtime.MemoryScopeException;
import javax.realtime.WaitFreeDequeue;
import javax.realtime.WaitFreeReadQueue;
import javax.realtime.WaitFreeWriteQueue;

/** The queues' order, their two kinds of end, and their checks. */
// @run --clock=virtual
// @expect done
@SuppressWarnings("deprecation")
public class WaitFreeQueues extends Scopes {
    static final WaitFreeWriteQueue OUT = new WaitFreeWriteQueue(3);
    static final WaitFreeReadQueue IN = new WaitFreeReadQueue(2, true);

    public static void main(String[] args) throws Exception {
        writeQueue();
        readQueue();
        withNoHeapEnd();
        checks();
        WaitFreeDequeue both = new WaitFreeDequeue(null, null, 1, IMMORTAL);
        check(both.nonBlockingWrite("out") && !both.nonBlockingWrite("lost"));
        both.blockingWrite("in");
        same("out in", both.blockingRead() + " " + both.nonBlockingRead());
        System.out.println("done");
    }

    static void writeQueue() throws InterruptedException {
        check(OUT.isEmpty() && OUT.write(1) && !OUT.force(2) && OUT.write(3));
        check(OUT.isFull() && !OUT.write(4) && OUT.force(5) && OUT.size() == 3);
        same("1 2 5", OUT.read() + " " + OUT.read() + " " + OUT.read());
        Thread reader = start(20, null, () -> same(6, OUT.read()));
        check(reader.isAlive() && OUT.write(6) && !reader.isAlive());
        start(20, null, () -> refused(AsynchronouslyInterruptedException.class, OUT::read)).interrupt();
        OUT.write(7);
        OUT.clear();
        same(0, OUT.size());
    }

    static void readQueue() throws InterruptedException {
        same(null, IN.read());
        Thread writer = start(20, null, () -> {
            for (int i = 1; i <= 3; i++) {
                IN.write(i);
            }
        });
        check(writer.isAlive() && IN.isFull());
        same(1, IN.read());
        check(!writer.isAlive());
        same("2 3 null", IN.read() + " " + IN.read() + " " + IN.read());
    }

    /** The no-heap end goes on even while another thread holds the queue's monitor. */
    static void withNoHeapEnd() throws InterruptedException {
        Thread other = start(20, null, () -> {
            for (int i = 0; i < 20; i++) {
                IN.write(i);
                same(i + 1, OUT.read());
            }
        });
        noHeap(() -> {
            for (int i = 0; i < 20; i++) {
                IN.waitForData();
                check(OUT.write((Integer) IN.read() + 1));
            }
        });
        other.join();
        synchronized (OUT) {
            synchronized (IN) {
                noHeap(() -> check(OUT.write("passed") && IN.read() == null));
            }
        }
        same("passed", OUT.read());
    }

    static void checks() {
        refused(IllegalArgumentException.class, () -> new WaitFreeWriteQueue(0));
        refused(IllegalArgumentException.class, () -> OUT.write(null));
        refused(IllegalArgumentException.class, () -> new WaitFreeWriteQueue(Box::new, null, 1, null));
        refused(UnsupportedOperationException.class, new WaitFreeReadQueue(1, false)::waitForData);
        LTMemory scope = scope();
        in(scope, () -> {
            refused(MemoryScopeException.class, () -> OUT.write(new Box()), "might not outlast");
            check(new WaitFreeWriteQueue(1, scope).write(new Box()));
            refused(MemoryScopeException.class,
                    () -> new WaitFreeWriteQueue(Thread.currentThread(), null, 1, scope));
        });
    }
}
