package java.lang;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Shutdown hooks are in the heap, where a no-heap thread cannot get at them. */
@Patch("java.lang.Shutdown")
final class ShutdownPatch {
    @Original("exit")
    private static native void exitOnThisThread(int status);

    @Replace
    static void exit(int status) {
        if (OutsideHeap.isConfined()) {
            OutsideHeap.exitOnHeapThread(status);
        }
        exitOnThisThread(status);
    }
}
