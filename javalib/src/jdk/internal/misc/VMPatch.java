package jdk.internal.misc;

import java.util.HashMap;
import java.util.Map;
import jdk.internal.rtjvm.SystemProperties;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The library sets itself up on first use, so it always counts as booted. */
@Patch(value = "jdk.internal.misc.VM", replacesInitializer = true)
final class VMPatch {
    private static final int BOOTED = 4;

    @Shadow
    private static int initLevel;

    @Shadow
    private static Object lock;

    @Shadow
    private static int classFileMajorVersion;

    static {
        initLevel = BOOTED;
        lock = new Object();
        classFileMajorVersion = 61;
    }

    /** Direct buffers lie outside the heap, so its size does not limit them. */
    @Replace
    static long maxDirectMemory() {
        return Long.MAX_VALUE;
    }

    @Replace
    static String getSavedProperty(String name) {
        return SystemProperties.initial(name);
    }

    @Replace
    static Map<String, String> getSavedProperties() {
        String[] pairs = SystemProperties.all();
        Map<String, String> properties = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            properties.put(pairs[i], pairs[i + 1]);
        }
        return properties;
    }
}
