import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** GCBench, GCTest and UCSD print what they print on OpenJDK, apart from times, sizes and the machine. */
// @classpath {samples}
public class CollectorSamples {
    static String outputOf(Show.Action program) throws Throwable {
        PrintStream out = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured));
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        program.run();
        Thread[] threads = new Thread[20];
        for (int i = group.enumerate(threads) - 1; i >= 0; i--) {
            if (threads[i] instanceof GCTest) {
                threads[i].join();
            }
        }
        System.setOut(out);
        return captured.toString();
    }

    public static void main(String[] args) throws Throwable {
        String bench = outputOf(() -> GCBench.main(new String[] {"6", "5", "100", "2", "4"}));
        System.out.print(bench.replaceAll("=\\d+|\\d+ms", "#"));
        String test = outputOf(() -> GCTest.main(new String[] {"2", "5"}));
        test.lines().sorted().forEach(System.out::println);
        String ucsd = outputOf(() -> UCSD.main(new String[] {"500"}));
        System.out.print(ucsd.replaceAll(" +\\d+\\.\\d+\n", "\n")
                .replaceAll("(recovered|finalized:|vm.name:|os.arch:) .*", "$1"));
    }
}
