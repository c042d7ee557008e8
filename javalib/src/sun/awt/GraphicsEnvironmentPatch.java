package sun.awt;

import java.awt.GraphicsEnvironment;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Refuses drawing, even on an image. */
@Patch("java.awt.GraphicsEnvironment")
final class GraphicsEnvironmentPatch {
    @Replace
    static GraphicsEnvironment getLocalGraphicsEnvironment() {
        throw Unsupported.feature("AWT");
    }
}
