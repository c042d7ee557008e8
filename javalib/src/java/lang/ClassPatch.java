package java.lang;

import jdk.internal.rtjvm.patch.Patch;

/** Ties a Class object to the VM's class. */
@Patch("java.lang.Class")
final class ClassPatch {
    /** The VM's identifier of the class. The VM makes Class objects and sets nothing else. */
    private int vmClass;
}
