package java.lang;

import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Compares prefixes and suffixes natively. */
@Patch("java.lang.String")
final class StringSearchPatch {
    @Shadow
    native byte[] value();

    @Shadow
    native byte coder();

    private static native boolean hasBytesAt(byte[] text, int start, byte[] part);

    @Original("startsWith")
    private native boolean startsWithAny(String prefix, int start);

    @Replace
    boolean startsWith(String prefix, int start) {
        byte coder = coder();
        if (prefix == null || prefix.coder() != coder || start < 0) {
            return startsWithAny(prefix, start);
        }
        byte[] part = prefix.value();
        return start <= (value().length - part.length) >> coder
                && hasBytesAt(value(), start << coder, part);
    }
}
