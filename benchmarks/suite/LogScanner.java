import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Library-heavy code: formats a log, picks it apart with a regular expression, adds decimals. */
public final class LogScanner extends Benchmark {
    private static final Pattern ENTRY =
            Pattern.compile("(\\d\\d):(\\d\\d) (INFO|WARN) +([a-z]+) paid (\\d+\\.\\d+)");

    @Override
    long round() {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < 100; i++) {
            log.append(String.format(Locale.ROOT, "%02d:%02d %-6s%s paid %d.%d\n", random(24),
                    random(60), random(4) == 0 ? "WARN" : "INFO", randomWord(), random(900),
                    random(100)));
        }
        BigDecimal sum = BigDecimal.ZERO;
        long minutes = 0;
        Matcher entry = ENTRY.matcher(log);
        while (entry.find()) {
            minutes += 60 * Integer.parseInt(entry.group(1)) + Integer.parseInt(entry.group(2));
            sum = sum.add(new BigDecimal(entry.group(5)));
        }
        return minutes + sum.pow(20).toString().hashCode();
    }

    public static void main(String[] args) {
        new LogScanner().run(args, 60);
    }
}
