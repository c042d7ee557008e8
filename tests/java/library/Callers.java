/** Loggers find their callers by position in a thread's stack trace, so no frame may be added. */
public class Callers {
    public Callers() {
        StackWalker.getInstance().forEach(frame -> System.out.println(frame.getMethodName()));
    }

    public static void report() {
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            System.out.println(frame.getClassName() + " " + frame.getMethodName());
        }
    }

    public static void main(String[] args) throws Exception {
        report();
        Runnable throughLambda = Callers::report;
        throughLambda.run();
        Callers.class.getMethod("report").invoke(null);
        Callers.class.getConstructor().newInstance();
    }
}
