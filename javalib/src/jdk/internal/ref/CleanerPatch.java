package jdk.internal.ref;

import jdk.internal.rtjvm.OutsideHeap;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** A direct buffer in a scope is freed with the scope, and so stays off the list of cleaners. */
@Patch("jdk.internal.ref.Cleaner")
final class CleanerPatch {
    @Original("add")
    private static native Cleaner link(Cleaner cleaner);

    @Replace
    private static Cleaner add(Cleaner cleaner) {
        if (!OutsideHeap.holdsReferent(cleaner)) {
            return link(cleaner);
        }
        OutsideHeap.whenReclaimed(cleaner::clean);
        return cleaner;
    }
}
