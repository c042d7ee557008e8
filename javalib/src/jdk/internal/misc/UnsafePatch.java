package jdk.internal.misc;

import java.security.ProtectionDomain;
import java.util.Arrays;
import jdk.internal.access.SharedSecrets;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** The natives of Unsafe that Java can express. */
@Patch("jdk.internal.misc.Unsafe")
final class UnsafePatch {
    @Replace
    Class<?> defineClass0(String name, byte[] bytes, int offset, int length, ClassLoader loader,
            ProtectionDomain domain) {
        byte[] content = Arrays.copyOfRange(bytes, offset, offset + length);
        return SharedSecrets.getJavaLangAccess().defineClass(loader, name, content, domain, null);
    }

    @Replace
    void throwException(Throwable throwable) throws Throwable {
        throw throwable;
    }

    // Java threads share one processor and switch only between bytecodes, so they need no fences.

    @Replace
    void loadFence() {}

    @Replace
    void storeFence() {}

    @Replace
    void fullFence() {}
}
