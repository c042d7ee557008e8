package java.util.concurrent.locks;

import java.util.concurrent.locks.AbstractQueuedLongSynchronizer.ConditionNode;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** As {@link ConditionPatch}, for the synchronizer whose state is a long. */
@Patch("java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject")
final class LongConditionPatch {
    @Replace
    private boolean canReacquire(ConditionNode node) {
        boolean queued = isQueuedForLock(node);
        if (!queued && (node.status & AbstractQueuedLongSynchronizer.COND) == 0) {
            Thread.onSpinWait();
        }
        return queued;
    }

    @Original("canReacquire")
    private native boolean isQueuedForLock(ConditionNode node);
}
