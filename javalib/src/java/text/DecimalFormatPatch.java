package java.text;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** The short cut stores new buffers in the format at each use, which a scope must not do. */
@Patch("java.text.DecimalFormat")
final class DecimalFormatPatch {
    @Original("fastFormat")
    private native String formatByShortCut(double number);

    /** Null means that the general code must do it. */
    @Replace
    String fastFormat(double number) {
        return OutsideHeap.isConfined() ? null : formatByShortCut(number);
    }
}
