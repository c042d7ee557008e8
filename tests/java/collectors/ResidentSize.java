/** Without -Xmx, the process's resident size follows the live data, down as well as up. */
// @no-stress
// @run --clock=virtual
// @expect 200 MB of garbage: under 24 MB more
// @expect 40 MB live: over 40 MB more
// @expect dropped again: under 24 MB more
import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;

public class ResidentSize {
    static final int PIECE = 2000;

    static long residentMegabytes() throws IOException {
        try (BufferedReader status = new BufferedReader(new FileReader("/proc/self/status"))) {
            String line = status.readLine();
            while (!line.startsWith("RssAnon:")) {
                line = status.readLine();
            }
            return Long.parseLong(line.substring(8, line.length() - 2).trim()) >> 10;
        }
    }

    static void litter(int megabytes) {
        for (int i = 0; i < (megabytes << 20) / PIECE; i++) {
            Garbage.make(PIECE);
        }
    }

    static void report(String stage, long growth) {
        String amount = growth < 24 ? "under 24" : growth >= 40 ? "over 40" : "" + growth;
        System.out.println(stage + ": " + amount + " MB more");
    }

    public static void main(String[] args) throws IOException {
        long atFirst = residentMegabytes();
        litter(200);
        report("200 MB of garbage", residentMegabytes() - atFirst);
        byte[][] live = new byte[(42 << 20) / PIECE][PIECE];
        report("40 MB live", residentMegabytes() - atFirst);
        java.util.Arrays.fill(live, null);
        litter(200);
        report("dropped again", residentMegabytes() - atFirst);
    }
}
