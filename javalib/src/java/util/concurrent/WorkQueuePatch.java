package java.util.concurrent;

import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** A submitter spins until it can lock a queue, so it must give way to a less urgent owner. */
@Patch("java.util.concurrent.ForkJoinPool$WorkQueue")
final class WorkQueuePatch {
    @Replace
    boolean tryLock() {
        if (lockIfFree()) {
            return true;
        }
        Thread.onSpinWait();
        return false;
    }

    @Original("tryLock")
    private native boolean lockIfFree();
}
