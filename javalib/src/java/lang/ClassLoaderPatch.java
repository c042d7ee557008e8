package java.lang;

import jdk.internal.rtjvm.patch.Patch;

/** Ties a ClassLoader to the VM's loader. */
@Patch("java.lang.ClassLoader")
final class ClassLoaderPatch {
    /** The VM's index of this loader, or 0 until the VM has met it. */
    private int vmLoader;
}
