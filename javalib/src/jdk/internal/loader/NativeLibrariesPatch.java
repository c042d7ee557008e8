package jdk.internal.loader;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Without JNI, a class loader needs no list of native libraries. */
@Patch(value = "jdk.internal.loader.NativeLibraries", replacesInitializer = true)
final class NativeLibrariesPatch {
    @Replace
    static NativeLibraries jniNativeLibraries(ClassLoader loader) {
        return null;
    }
}
