package java.lang;

import java.util.Locale;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Changes the case of ASCII text natively. */
@Patch("java.lang.StringLatin1")
final class StringLatin1Patch {
    /** Gives the same array if it holds none of the 26 letters from {@code first}. */
    private static native byte[] flipLetters(byte[] text, char first);

    @Original("toLowerCase")
    private static native String toLowerCaseOfAny(String text, byte[] bytes, Locale locale);

    @Original("toUpperCase")
    private static native String toUpperCaseOfAny(String text, byte[] bytes, Locale locale);

    @Replace
    static String toLowerCase(String text, byte[] bytes, Locale locale) {
        return hasPlainCases(bytes, locale)
                ? withBytes(text, flipLetters(bytes, 'A'))
                : toLowerCaseOfAny(text, bytes, locale);
    }

    @Replace
    static String toUpperCase(String text, byte[] bytes, Locale locale) {
        return hasPlainCases(bytes, locale)
                ? withBytes(text, flipLetters(bytes, 'a'))
                : toUpperCaseOfAny(text, bytes, locale);
    }

    /** Turkish and Azerbaijani have a dotless i. */
    private static boolean hasPlainCases(byte[] bytes, Locale locale) {
        return locale != null && !StringCoding.hasNegatives(bytes, 0, bytes.length)
                && locale.getLanguage() != "tr" && locale.getLanguage() != "az";
    }

    private static String withBytes(String text, byte[] bytes) {
        return bytes == text.value() ? text : new String(bytes, String.LATIN1);
    }
}
