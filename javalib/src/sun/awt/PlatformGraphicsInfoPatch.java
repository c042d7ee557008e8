package sun.awt;

import java.awt.Toolkit;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Refuses windows. AWT's plain values, such as colours and shapes, need no toolkit. */
@Patch("sun.awt.PlatformGraphicsInfo")
final class PlatformGraphicsInfoPatch {
    @Replace
    static Toolkit createToolkit() {
        throw Unsupported.feature("AWT");
    }

    @Replace
    static boolean getDefaultHeadlessProperty() {
        return true;
    }

    @Replace
    static String getDefaultHeadlessMessage() {
        return Unsupported.feature("AWT").getMessage();
    }
}
