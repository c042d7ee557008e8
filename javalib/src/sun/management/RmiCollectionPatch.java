package sun.management;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** RMI forces a collection when the last one is too long ago. Here the schedule alone decides. */
@Patch("sun.rmi.transport.GC")
final class RmiCollectionPatch {
    @Replace
    static long maxObjectInspectionAge() {
        return 0;
    }
}
