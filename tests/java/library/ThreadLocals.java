/** Each thread has its own value, and a child inherits only what is inheritable. */
public class ThreadLocals {
    static final ThreadLocal<StringBuilder> OWN = ThreadLocal.withInitial(StringBuilder::new);
    static final ThreadLocal<String> INHERITED = new InheritableThreadLocal<>() {
        @Override
        protected String childValue(String parent) {
            return parent + "'s child";
        }
    };

    static void report() {
        System.out.println(OWN.get().append('x') + " " + INHERITED.get());
    }

    public static void main(String[] args) throws InterruptedException {
        report();
        INHERITED.set("main");
        for (boolean inherits : new boolean[] {true, false}) {
            Thread child = new Thread(null, ThreadLocals::report, "child", 0, inherits);
            child.start();
            child.join();
        }
        for (int i = 0; i < 100; i++) {
            new ThreadLocal<Integer>().set(i);
        }
        System.gc();
        report();
        OWN.remove();
        report();
    }
}
