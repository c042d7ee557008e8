package java.util.concurrent.locks;

import java.util.concurrent.locks.AbstractQueuedSynchronizer.ConditionNode;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/**
 * A wait that ends in the middle of a signal spins until the signaller has finished, which a less
 * urgent one can only do if the waiter gives way.
 */
@Patch("java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject")
final class ConditionPatch {
    @Replace
    private boolean canReacquire(ConditionNode node) {
        boolean queued = isQueuedForLock(node);
        if (!queued && (node.status & AbstractQueuedSynchronizer.COND) == 0) {
            Thread.onSpinWait();
        }
        return queued;
    }

    @Original("canReacquire")
    private native boolean isQueuedForLock(ConditionNode node);
}
