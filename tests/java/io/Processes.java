import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Child processes: streams, environment, pipelines, exit codes and handles. */
// @no-stress
public class Processes {
    static String outputOf(Process process) throws Exception {
        return new String(process.getInputStream().readAllBytes()).trim() + " -> " + process.waitFor();
    }

    public static void main(String[] args) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", "echo \"$PWD $NAME [$0] [$1]\" >&2; exit 3", "é b", "");
        shell.directory(new File("/usr")).redirectErrorStream(true).environment().put("NAME", "value");
        System.out.println(outputOf(shell.start()));
        new ProcessBuilder("echo", "inherited").inheritIO().start().waitFor();

        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(
                new ProcessBuilder("yes"), new ProcessBuilder("head", "-n", "1")));
        System.out.println(outputOf(pipeline.get(1)) + " " + pipeline.get(0).waitFor());

        moreThanAPipeHolds();
        handles();
    }

    /** The writer and the reader each block, and each needs the other to run. */
    static void moreThanAPipeHolds() throws Exception {
        Process cat = new ProcessBuilder("cat").start();
        new Thread(() -> {
            try (OutputStream in = cat.getOutputStream()) {
                in.write(new byte[1_000_000]);
            } catch (IOException failure) {
                System.out.println(failure);
            }
        }).start();
        Show.numbers(cat.getInputStream().readAllBytes().length, cat.waitFor());
    }

    static void handles() throws Exception {
        Process sleeper = new ProcessBuilder("sleep", "60").start();
        Show.value("running", () -> List.of(sleeper.waitFor(1, TimeUnit.MILLISECONDS),
                sleeper.toHandle().parent().equals(java.util.Optional.of(ProcessHandle.current())),
                ProcessHandle.current().children().anyMatch(sleeper.toHandle()::equals)));
        Show.value("arguments", () -> sleeper.info().arguments().get());
        sleeper.destroy();
        Show.numbers(sleeper.onExit().get().exitValue());
    }
}
