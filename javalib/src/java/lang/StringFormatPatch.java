package java.lang;

import java.util.Formatter;
import java.util.Locale;
import jdk.internal.rtjvm.PlainFormat;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Tries PlainFormat before Formatter. */
@Patch("java.lang.String")
final class StringFormatPatch {
    @Replace
    static String format(Locale locale, String format, Object[] arguments) {
        String text = PlainFormat.tryFormat(locale, format, arguments);
        return text != null ? text : new Formatter(locale).format(format, arguments).toString();
    }

    @Replace
    static String format(String format, Object[] arguments) {
        return format(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
    }

    @Replace
    String formatted(Object[] arguments) {
        return format((String) (Object) this, arguments);
    }
}
