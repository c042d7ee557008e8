package jdk.internal.rtjvm;

import java.util.Formattable;
import java.util.Locale;
import jdk.internal.math.FormattedFloatingDecimal;

/**
 * The everyday cases of String.format, without Formatter's regular expression and locale data,
 * which take longer to load than most short programs take to run.
 *
 * <p>It does %s, %d, %x, %f, %c, %b, %n and %%, with a width, a precision and the flags {@code -},
 * {@code 0} and {@code ,} where they apply, in English. It declines everything else, mistakes
 * included, before it has called any of the program's code.
 */
public final class PlainFormat {
    private static final int ABSENT = -1;
    private static final int LARGEST_NUMBER = 9999;
    private static final int DEFAULT_DECIMALS = 6;

    private final String format;
    private int position;

    // The specifier that was read last.
    private boolean leftJustified;
    private boolean zeroPadded;
    private boolean grouped;
    private int width;
    private int precision;
    private char conversion;

    private PlainFormat(String format) {
        this.format = format;
    }

    /** What Formatter would make of these, or null if only Formatter can tell. */
    public static String tryFormat(Locale locale, String format, Object[] arguments) {
        boolean english = locale == null
                || locale.equals(Locale.US)
                || locale.equals(Locale.ENGLISH)
                || locale.equals(Locale.ROOT);
        if (!english || arguments == null) {
            return null;
        }
        PlainFormat plain = new PlainFormat(format);
        return plain.canFormat(arguments) ? plain.format(arguments) : null;
    }

    private boolean canFormat(Object[] arguments) {
        int next = 0;
        while ((position = format.indexOf('%', position)) >= 0) {
            readSpecifier();
            boolean plain = conversion == 'n' || conversion == '%'
                    ? width == ABSENT && precision == ABSENT && hasValidFlags(false, false)
                    : next < arguments.length && suits(arguments[next++]);
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private boolean suits(Object argument) {
        boolean integer = argument instanceof Integer || argument instanceof Long;
        return switch (conversion) {
            case 's' -> !(argument instanceof Formattable) && hasValidFlags(false, false);
            case 'b' -> argument instanceof Boolean && hasValidFlags(false, false);
            case 'c' -> argument instanceof Character && precision == ABSENT
                    && hasValidFlags(false, false);
            case 'd' -> integer && precision == ABSENT && hasValidFlags(true, true);
            case 'x' -> integer && precision == ABSENT && hasValidFlags(true, false);
            case 'f' -> (argument instanceof Double || argument instanceof Float)
                    && Double.isFinite(((Number) argument).doubleValue())
                    && hasValidFlags(true, true);
            default -> false;
        };
    }

    private boolean hasValidFlags(boolean mayPadWithZeros, boolean mayGroup) {
        return (mayPadWithZeros && !leftJustified || !zeroPadded)
                && (mayGroup || !grouped)
                && (width != ABSENT || !leftJustified && !zeroPadded);
    }

    private String format(Object[] arguments) {
        StringBuilder text = new StringBuilder(format.length() + 16 * arguments.length);
        int next = 0;
        position = 0;
        for (int percent; (percent = format.indexOf('%', position)) >= 0; ) {
            text.append(format, position, percent);
            position = percent;
            readSpecifier();
            if (conversion == 'n' || conversion == '%') {
                text.append(conversion == 'n' ? System.lineSeparator() : "%");
            } else {
                appendPadded(text, convert(arguments[next++]));
            }
        }
        return text.append(format, position, format.length()).toString();
    }

    /** Leaves a conversion that suits nothing if the specifier is not a plain one. */
    private void readSpecifier() {
        position++;
        leftJustified = skip('-');
        grouped = skip(',');
        zeroPadded = skip('0');
        boolean repeatsZero = peek() == '0';
        width = readNumber();
        boolean hasPoint = skip('.');
        precision = hasPoint ? readNumber() : ABSENT;
        conversion = repeatsZero || hasPoint && precision == ABSENT ? 0 : peek();
        position++;
    }

    private int readNumber() {
        int number = ABSENT;
        while (peek() >= '0' && peek() <= '9' && number <= LARGEST_NUMBER) {
            number = Math.max(number, 0) * 10 + format.charAt(position++) - '0';
        }
        return number;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return position < format.length() ? format.charAt(position) : 0;
    }

    private String convert(Object argument) {
        if (conversion == 'x') {
            return argument instanceof Long wide
                    ? Long.toHexString(wide)
                    : Integer.toHexString((Integer) argument);
        }
        if (conversion == 'f') {
            return group(fixedPoint(((Number) argument).doubleValue()));
        }
        String text = String.valueOf(argument);
        if (text == null) {
            return "null";
        }
        return precision != ABSENT && precision < text.length()
                ? text.substring(0, precision)
                : group(text);
    }

    private String fixedPoint(double value) {
        int decimals = precision == ABSENT ? DEFAULT_DECIMALS : precision;
        StringBuilder text = new StringBuilder(Double.compare(value, 0) < 0 ? "-" : "");
        text.append(FormattedFloatingDecimal
                .valueOf(Math.abs(value), decimals, FormattedFloatingDecimal.Form.DECIMAL_FLOAT)
                .getMantissa());
        int point = text.indexOf(".");
        if (point < 0 && decimals > 0) {
            point = text.length();
            text.append('.');
        }
        while (point >= 0 && text.length() <= point + decimals) {
            text.append('0');
        }
        return text.toString();
    }

    private String group(String number) {
        if (!grouped) {
            return number;
        }
        StringBuilder text = new StringBuilder(number);
        int firstDigit = number.startsWith("-") ? 1 : 0;
        int point = number.indexOf('.');
        for (int at = (point < 0 ? number.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    private void appendPadded(StringBuilder text, String value) {
        if (width <= value.length()) {
            text.append(value);
            return;
        }
        int sign = zeroPadded && value.startsWith("-") ? 1 : 0;
        int before = leftJustified ? value.length() : sign;
        text.append(value, 0, before)
                .append((zeroPadded ? "0" : " ").repeat(width - value.length()))
                .append(value, before, value.length());
    }
}
