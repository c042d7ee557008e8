// @no-stress
// @no-emulator the kernel cannot start the child, which is built for another processor
// @collectors incremental
import java.nio.file.Path;

/** A program starts another VM through java.home, as build tools and test runners do. */
public class SecondVm {
    public static void main(String[] args) throws Exception {
        if (args.length > 0) {
            System.out.println(args[0]);
            System.exit(3);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        ProcessBuilder child = new ProcessBuilder(java, "-cp", classPath, "SecondVm", "child");
        System.out.println(child.inheritIO().start().waitFor());
    }
}
