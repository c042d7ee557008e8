package java.lang.ref;

import jdk.internal.access.JavaLangRefAccess;
import jdk.internal.access.SharedSecrets;

/** Lets the rest of the library wait for the VM's reference handler and finaliser threads. */
final class RefSecrets implements JavaLangRefAccess {
    static {
        SharedSecrets.setJavaLangRefAccess(new RefSecrets());
    }

    @Override
    public native boolean waitForReferenceProcessing();

    @Override
    public native void runFinalization();
}
