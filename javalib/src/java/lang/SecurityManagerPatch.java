package java.lang;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Loggers make a SecurityManager, without installing it, only to learn who has called them. */
@Patch(value = "java.lang.SecurityManager", replacesInitializer = true)
final class SecurityManagerPatch {
    @Replace
    Class<?>[] getClassContext() {
        StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
        return walker.walk(frames -> frames.skip(1)
                .map(StackWalker.StackFrame::getDeclaringClass)
                .toArray(Class<?>[]::new));
    }
}
