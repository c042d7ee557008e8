/** A class is initialised once, and other threads wait until that has ended. */
public class ClassInitializationRace {
    static int runs;

    static final class Slow {
        static final int VALUE;

        static {
            runs++;
            for (int i = 0; i < 100; i++) {
                Thread.yield();
            }
            VALUE = 7;
        }
    }

    public static void main(String[] args) throws Exception {
        Threads.together(4, () -> System.out.println(Slow.VALUE));
        System.out.println("runs " + runs);
    }
}
