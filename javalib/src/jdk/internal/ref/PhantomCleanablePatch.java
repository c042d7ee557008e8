package jdk.internal.ref;

import java.lang.ref.Reference;
import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Lets files, sockets and the like be opened outside the heap. Such an object cannot join its
 * cleaner's list and has no need to: it is cleaned with its scope, or is immortal.
 */
@Patch("jdk.internal.ref.PhantomCleanable")
final class PhantomCleanablePatch {
    private boolean awaitsScope;

    @Shadow
    native void clean();

    @Original("insert")
    private native void link();

    @Original("remove")
    private native boolean unlink();

    @Replace
    private void insert() {
        if (OutsideHeap.holdsReferent((Reference<?>) (Object) this)) {
            awaitsScope = true;
            OutsideHeap.whenReclaimed(this::clean);
        } else {
            link();
        }
    }

    @Replace
    private synchronized boolean remove() {
        boolean awaited = awaitsScope;
        awaitsScope = false;
        return awaited || unlink();
    }
}
