package sun.management;

import jdk.internal.platform.Metrics;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** The beans describe the host, and know nothing of a container's limits. */
@Patch("jdk.internal.platform.Container")
final class ContainerPatch {
    @Replace
    static Metrics metrics() {
        return null;
    }
}
