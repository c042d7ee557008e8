package java.lang.invoke;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Ties a MemberName to the VM's record of the member. */
@Patch("java.lang.invoke.MemberName")
final class MemberNamePatch {
    /** The VM sets this as it resolves the name. */
    private long vmMember;

    static long vmMemberOf(MemberName member) {
        return ((MemberNamePatch) (Object) member).vmMember;
    }

    /** An assertion about HotSpot's own record of the member. */
    @Replace
    boolean vminfoIsConsistent() {
        return true;
    }

    /** The VM leaves nothing out, so there is nothing to ask it for later. */
    @Replace
    private void expandFromVM() {}
}
