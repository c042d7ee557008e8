package java.lang;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Lets the hooks, which are plain threads in the heap, run whichever thread exits. */
@Patch("java.lang.Shutdown")
final class ShutdownPatch {
    @Replace
    static void exit(int status) {
        if (OutsideHeap.isConfined()) {
            exitOnHeapThread(status);
        }
        watchForStarvation();
        exitOnThisThread(status);
    }

    /** Never returns. */
    private static native void exitOnHeapThread(int status);

    private static native void watchForStarvation();

    @Original("exit")
    private static native void exitOnThisThread(int status);
}
