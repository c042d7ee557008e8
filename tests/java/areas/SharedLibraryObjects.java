import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.GZIPOutputStream;
import javax.realtime.LTMemory;

/**
 * Loggers, formats, streams and files that outlive a scope work from inside it and from a no-heap
 * thread, whoever used them first, and take no immortal memory for each use.
 */
// @run -Dorder=scope,noheap,heap
// @run -Dorder=heap,noheap,scope
// @run -Dorder=heap,noheap --no-heap-check=store
// @no-stress
// @stderr WARNING: 7,000 late
// @expect done
public class SharedLibraryObjects extends Scopes {
    record Use(String expected, Callable<?> code) {}

    static final Logger LOGGER = Logger.getLogger("control");
    static final StringBuffer BUFFER = new StringBuffer(64);
    static final PrintWriter WRITER = new PrintWriter(Writer.nullWriter());
    static final PrintStream STREAM = new PrintStream(OutputStream.nullOutputStream());
    static final DataOutputStream DATA = new DataOutputStream(OutputStream.nullOutputStream());
    static final DecimalFormat DECIMAL = new DecimalFormat("#,##0.00");
    static final NumberFormat NUMBER = NumberFormat.getInstance();
    static final SimpleDateFormat DATE = new SimpleDateFormat("yyyy-MM-dd");
    static final URI ADDRESS = URI.create("file:/a%20b");
    static final File FILE = new File("log.txt");
    static final ThreadLocal<int[]> LOCAL = ThreadLocal.withInitial(() -> new int[] {5});
    static final LTMemory SCOPE = new LTMemory(1 << 20);
    static int seven = 7;

    static final Use[] USES = {
        new Use("true", () -> {
            LOGGER.log(Level.WARNING, "{0} late", seven * 1000);
            return Logger.getLogger("made" + seven).isLoggable(Level.INFO);
        }),
        new Use("1.5", () -> BUFFER.delete(0, 3).append(1.5).toString()),
        new Use("false false", () -> WRITER.printf("%e", 0.5).checkError() + " " + STREAM.printf("%e", 0.5).checkError()),
        new Use("true", () -> {
            DATA.writeUTF("x" + seven);
            return DATA.size() > 0;
        }),
        new Use("1,234.50 1000.5 1,234.5", () -> DECIMAL.format(1234.5) + " " + DECIMAL.parse("1,000.5") + " " + NUMBER.format(1234.5)),
        new Use("1970-01-01 86400000", () -> DATE.format(new Date(seven)) + " " + DATE.parse("1970-01-02").getTime()),
        new Use("/a b", ADDRESS::getPath),
        new Use("5", () -> LOCAL.get()[0]),
        new Use("line 7 [line 7]", () -> {
            try (Writer out = new FileWriter(FILE)) {
                out.write("line " + seven);
            }
            try (BufferedReader in = new BufferedReader(new FileReader(FILE))) {
                return in.readLine() + " " + Files.readAllLines(FILE.toPath());
            }
        }),
        new Use("21", () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(seven);
            }
            return bytes.size();
        }),
        new Use("7", () -> ByteBuffer.allocateDirect(4).putInt(seven).getInt(0)),
    };

    public static void main(String[] args) throws Exception {
        for (String place : System.getProperty("order").split(",")) {
            switch (place) {
                case "scope" -> realtime(SharedLibraryObjects::repeatInScope);
                case "noheap" -> noHeap(() -> IMMORTAL.executeInArea(SharedLibraryObjects::repeatInScope));
                default -> useAll();
            }
        }
        waitInScope();
        System.out.println("done");
    }

    static void waitInScope() throws InterruptedException {
        CountDownLatch latch = new CountDownLatch(1);
        BlockingQueue<String> queue = new ArrayBlockingQueue<>(1);
        Thread waiter = start(20, SCOPE, () -> {
            latch.await();
            same("word", queue.take());
        });
        latch.countDown();
        queue.put("word");
        waiter.join();
    }

    static void useAll() throws Exception {
        for (Use use : USES) {
            same(use.expected(), String.valueOf(use.code().call()));
        }
    }

    static void repeatInScope() {
        Runnable again = logic(SharedLibraryObjects::useAll);
        takesNoImmortalMemory(() -> SCOPE.enter(again));
    }
}
