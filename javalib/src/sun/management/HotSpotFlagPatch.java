package sun.management;

import java.util.List;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** HotSpotDiagnosticMXBean finds none of HotSpot's options, which libraries are prepared for. */
@Patch(value = "com.sun.management.internal.Flag", replacesInitializer = true)
final class HotSpotFlagPatch {
    @Replace
    static HotSpotFlagPatch getFlag(String name) {
        return null;
    }

    @Replace
    static List<HotSpotFlagPatch> getAllFlags() {
        return List.of();
    }
}
