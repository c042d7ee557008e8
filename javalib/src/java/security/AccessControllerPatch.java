package java.security;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** With no security manager, all code has all permissions, and a privileged action simply runs. */
@Patch(value = "java.security.AccessController", replacesInitializer = true)
@SuppressWarnings("removal")
final class AccessControllerPatch {
    @Replace
    static <T> T doPrivileged(PrivilegedAction<T> action) {
        return action.run();
    }

    @Replace
    static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context) {
        return action.run();
    }

    @Replace
    private static <T> T executePrivileged(
            PrivilegedAction<T> action, AccessControlContext context, Class<?> caller) {
        return action.run();
    }

    @Replace
    private static <T> T executePrivileged(PrivilegedExceptionAction<T> action,
            AccessControlContext context, Class<?> caller) throws Exception {
        return action.run();
    }

    @Replace
    private static ProtectionDomain getProtectionDomain(Class<?> caller) {
        return null;
    }

    @Replace
    private static AccessControlContext getStackAccessControlContext() {
        return null;
    }

    @Replace
    static AccessControlContext getInheritedAccessControlContext() {
        return null;
    }
}
