import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.ReentrantLock;

/** ThreadMXBean names the locks of a deadlock between a monitor and a ReentrantLock. */
public class LockInspection {
    static void start(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
    }

    static void meet(CountDownLatch both) {
        both.countDown();
        while (both.getCount() > 0) {
            Thread.yield();
        }
    }

    public static void main(String[] args) throws Exception {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        System.out.println(threads.findDeadlockedThreads());
        Object monitor = new Object();
        ReentrantLock lock = new ReentrantLock();
        CountDownLatch both = new CountDownLatch(2);
        start("first", () -> {
            synchronized (monitor) {
                meet(both);
                lock.lock();
            }
        });
        start("second", () -> {
            lock.lock();
            meet(both);
            synchronized (monitor) {
                lock.unlock();
            }
        });
        while (threads.findDeadlockedThreads() == null) {
            Thread.sleep(1);
        }
        long[] stuck = threads.findDeadlockedThreads();
        Arrays.sort(stuck);
        for (ThreadInfo info : threads.getThreadInfo(stuck, true, true)) {
            Show.value(info.getThreadName(), () -> new Object[] {
                info.getThreadState(), info.getLockInfo().getClassName(), info.getLockOwnerName(),
                info.getLockedMonitors().length, info.getLockedSynchronizers().length
            });
        }
        System.out.println(threads.findMonitorDeadlockedThreads());
    }
}
