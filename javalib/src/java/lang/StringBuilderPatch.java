package java.lang;

import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Short ways for the usual appends. */
@Patch("java.lang.AbstractStringBuilder")
final class StringBuilderPatch {
    @Shadow
    byte[] value;

    @Shadow
    byte coder;

    @Shadow
    int count;

    /** False if the bytes are many, or do not fit. */
    private static native boolean tryPutBytes(byte[] from, byte[] to, int start);

    @Original("append")
    private native AbstractStringBuilder appendAny(String text);

    @Original("appendChars")
    private native void appendAnyChars(char[] chars, int start, int end);

    @Original("appendChars")
    private native void appendAnyChars(String text, int start, int end);

    @Replace
    AbstractStringBuilder append(String text) {
        if (text == null || (text.coder() | coder) != String.LATIN1
                || !tryPutBytes(text.value(), value, count)) {
            return appendAny(text);
        }
        count += text.value().length;
        return (AbstractStringBuilder) (Object) this;
    }

    @Replace
    private void appendChars(char[] chars, int start, int end) {
        int length = end - start;
        if (coder == String.LATIN1
                && StringUTF16.compress(chars, start, value, count, length) == length) {
            count += length;
        } else {
            appendAnyChars(chars, start, end);
        }
    }

    @Replace
    private void appendChars(String text, int start, int end) {
        if (text.coder() == coder) {
            System.arraycopy(
                    text.value(), start << coder, value, count << coder, (end - start) << coder);
            count += end - start;
        } else {
            appendAnyChars(text, start, end);
        }
    }
}
