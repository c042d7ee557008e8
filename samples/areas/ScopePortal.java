import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/**
 * Two workers share a session that lives in a scope. No field outside the scope may refer to the
 * session, so they find it through the scope's portal. Each works in an inner scope of its own.
 */
public final class ScopePortal {
    private static final LTMemory SHARED = new LTMemory(16 * 1024);

    private static final class Session {
        private int words;

        synchronized void add(int count) {
            words += count;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread[] workers = {worker("a scope is emptied at once"), worker("by its last user")};
        Thread owner = new RealtimeThread(null, null, null, SHARED, null, () -> host(workers));
        owner.start();
        owner.join();
        SHARED.join();
        System.out.println("The session is over, and " + SHARED.memoryConsumed() + " bytes remain.");
    }

    /** Stays in the shared scope meanwhile: with its last user, its contents and its portal go. */
    private static void host(Thread[] workers) {
        Session session = new Session();
        SHARED.setPortal(session);
        for (Thread worker : workers) {
            worker.start();
        }
        try {
            for (Thread worker : workers) {
                worker.join();
            }
        } catch (InterruptedException e) {
            return;
        }
        System.out.println("The workers counted " + session.words + " words.");
    }

    private static Thread worker(String text) {
        return new RealtimeThread(null, null, null, null, null, () -> SHARED.enter(() -> count(text)));
    }

    private static void count(String text) {
        Session session = (Session) SHARED.getPortal();
        // The words are garbage as soon as this returns. They may refer to the session, but the
        // session may not refer to them.
        new LTMemory(4096).enter(() -> session.add(text.split(" ").length));
    }
}
