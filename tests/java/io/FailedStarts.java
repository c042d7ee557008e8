import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs that the kernel refuses to start. */
// @no-stress
// @no-emulator qemu-user turns vfork into fork, so posix_spawn never learns of the child's error
public class FailedStarts {
    public static void main(String[] args) throws Exception {
        Show.value("missing", () -> new ProcessBuilder("no-such-command").start());
        Show.value("no folder", () -> new ProcessBuilder("true").directory(new File("none")).start());
        Files.writeString(Path.of("script"), "echo without a first line $1").toFile().setExecutable(true);
        System.out.println(new ProcessBuilder("./script", "too").inheritIO().start().waitFor());
    }
}
