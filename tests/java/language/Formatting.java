import java.math.BigDecimal;
import java.util.Locale;

/** String.format and printf, with each family of conversion. */
public class Formatting {
    public static void main(String[] args) {
        System.out.printf("%d|%5d|%-5d|%05d|%+d|%,d|%(d%n", 1, 2, 3, -4, 5, 1234567890123L, -7);
        System.out.printf("%x|%#X|%o|%08x%n", -1, 255L, 8, (byte) -2);
        System.out.printf("%f|%.2f|%10.3e|%g|%a|%,.1f|%f%n", 1.5, 2.675, 12345.678, 1e-5, 1.0, 1e6,
                Double.NaN);
        System.out.printf("%s|%10s|%-6.2s|%S|%c|%b|%%|%2$s%n", null, "right", "cut", "up", 0x20ac, 1);
        System.out.println(String.format(Locale.GERMANY, "%,.2f", new BigDecimal("1234567.895")));
        Show.value("wrong type", () -> String.format("%d", "text"));
        Show.value("missing", () -> String.format("%s %s", 1));
    }
}
