import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.Callable;

/** A thread that waits for a pipe holds no other up, and a close or an interrupt ends its wait. */
// @no-stress
public class BlockedReads {
    public static void main(String[] args) throws Exception {
        new ProcessBuilder("mkfifo", "fifo").start().waitFor();
        Background.during("named pipe", () -> {
            try (InputStream in = new FileInputStream("fifo")) {
                return in.read();
            }
        }, reader -> {
            try (OutputStream out = new FileOutputStream("fifo")) {
                Thread.sleep(5);
                out.write(7);
            }
        });

        Pipe fed = Pipe.open();
        Background.during("fed", reading(fed), reader -> fed.sink().write(ByteBuffer.allocate(2)));
        Background.during("ended", reading(fed), reader -> fed.sink().close());
        Background.during("interrupted", reading(Pipe.open()), Thread::interrupt);
        Pipe closed = Pipe.open();
        Background.during("closed", () -> {
            try {
                return reading(closed).call();
            } catch (java.nio.channels.ClosedChannelException expected) {
                return "closed";
            }
        }, reader -> closed.source().close());
    }

    static Callable<Integer> reading(Pipe pipe) {
        return () -> pipe.source().read(ByteBuffer.allocate(9));
    }
}
