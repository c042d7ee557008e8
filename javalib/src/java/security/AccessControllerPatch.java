package java.security;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/**
 * With no security manager, all code has all permissions, and a privileged action simply runs. A
 * context matters only if it has a combiner, which is how Subject.doAs passes on its subject.
 */
@Patch(value = "java.security.AccessController", replacesInitializer = true)
@SuppressWarnings("removal")
final class AccessControllerPatch {
    /** Null until some thread has run in a context with a combiner. */
    private static InheritableThreadLocal<AccessControlContext> combining;

    private static boolean hasCombiner(AccessControlContext context) {
        return context != null && context.getCombiner() != null;
    }

    /** Gives the running thread a context, and returns the one that it had. */
    private static synchronized AccessControlContext swap(AccessControlContext context) {
        if (combining == null) {
            combining = new InheritableThreadLocal<>();
        }
        AccessControlContext previous = combining.get();
        combining.set(context);
        return previous;
    }

    @Replace
    static AccessControlContext getContext() {
        AccessControlContext context = combining == null ? null : combining.get();
        return context != null ? context : new AccessControlContext(null, true);
    }

    @Replace
    static <T> T doPrivileged(PrivilegedAction<T> action) {
        return action.run();
    }

    @Replace
    private static <T> T executePrivileged(
            PrivilegedAction<T> action, AccessControlContext context, Class<?> caller) {
        if (!hasCombiner(context)) {
            return action.run();
        }
        AccessControlContext previous = swap(context);
        try {
            return action.run();
        } finally {
            swap(previous);
        }
    }

    @Replace
    private static <T> T executePrivileged(PrivilegedExceptionAction<T> action,
            AccessControlContext context, Class<?> caller) throws Exception {
        if (!hasCombiner(context)) {
            return action.run();
        }
        AccessControlContext previous = swap(context);
        try {
            return action.run();
        } finally {
            swap(previous);
        }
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
