/** Thread groups count, list, cap and interrupt their members. */
public class Groups {
    static Thread sleeperIn(ThreadGroup group, String name) {
        Thread thread = new Thread(group, () -> {
            try {
                Thread.sleep(100_000);
            } catch (InterruptedException expected) {
                return;
            }
            System.out.println("overslept");
        }, name);
        thread.start();
        return thread;
    }

    @SuppressWarnings("removal")
    public static void main(String[] args) throws Exception {
        ThreadGroup main = Thread.currentThread().getThreadGroup();
        Show.value("top", () -> main + " " + main.getParent() + " " + main.getParent().getParent());
        ThreadGroup outer = new ThreadGroup("outer");
        outer.setMaxPriority(4);
        ThreadGroup inner = new ThreadGroup(outer, "inner");
        inner.setMaxPriority(9);
        Thread first = sleeperIn(outer, "first");
        Thread second = sleeperIn(inner, "second");
        second.setPriority(10);
        outer.list();
        Show.numbers(outer.activeCount(), inner.activeCount(), outer.activeGroupCount(), Thread.activeCount());
        Thread[] threads = new Thread[3];
        Show.numbers(outer.enumerate(threads, false), outer.enumerate(threads), outer.enumerate(new Thread[1]));
        Show.value("enumerated", () -> threads);
        Show.value("ancestry", () -> outer.parentOf(inner) + " " + inner.parentOf(outer) + " " + outer.parentOf(null));
        Show.thrown("destroyed in use", outer::destroy);
        Show.thrown("no parent", () -> new ThreadGroup(null, "orphan"));
        outer.interrupt();
        first.join();
        second.join();
        Show.numbers(outer.activeCount(), Thread.activeCount());
        outer.destroy();
        Show.value("destroyed", inner::isDestroyed);
        Show.thrown("a thread in it", () -> new Thread(inner, "late"));
    }
}
