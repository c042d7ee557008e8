package java.lang.ref;

import jdk.internal.ref.Cleaner;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Leaves the handling of cleared references to the VM, which starts a thread for it only when there
 * is one. A reference without a queue keeps null there, and so the collector never hands it over.
 */
@Patch(value = "java.lang.ref.Reference", replacesInitializer = true)
abstract class ReferencePatch<T> {
    @Shadow
    private T referent;

    @Shadow
    volatile ReferenceQueue<? super T> queue;

    @Replace
    ReferencePatch(T referent, ReferenceQueue<? super T> queue) {
        this.referent = referent;
        this.queue = queue;
    }

    @Shadow
    private native void clear0();

    @Replace
    native T get();

    @Replace
    @SuppressWarnings("unchecked")
    boolean enqueue() {
        clear0();
        ReferenceQueue<? super T> target = queue;
        return target != null && target.enqueue((Reference<T>) (Object) this);
    }

    /** The VM calls it on the reference handler's thread. */
    private void afterClearing() {
        if ((Object) this instanceof Cleaner cleaner) {
            cleaner.clean();
        } else {
            enqueueFromPending();
        }
    }

    @Shadow
    private native void enqueueFromPending();
}
