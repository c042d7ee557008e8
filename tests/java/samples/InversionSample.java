/** The sample of priority inversion shows it, and both cures. */
// @classpath {samples}
// @run --clock=virtual
// @no-stress
// @expect With a semaphore, the high thread waited 108 ms.
// @expect With priority inheritance, the high thread waited 8 ms.
// @expect With a priority ceiling, the high thread waited 8 ms.
public class InversionSample {
    public static void main(String[] args) throws Exception {
        PriorityInversion.main(args);
    }
}
