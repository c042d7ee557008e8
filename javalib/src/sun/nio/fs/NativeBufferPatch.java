package sun.nio.fs;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** A thread's buffer does not remember which path it holds, if that may be in a scope. */
@Patch("sun.nio.fs.NativeBuffer")
final class NativeBufferPatch {
    @Shadow
    private Object owner;

    @Replace
    void setOwner(Object path) {
        owner = OutsideHeap.isConfined() ? null : path;
    }
}
