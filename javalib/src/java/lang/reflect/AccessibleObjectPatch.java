package java.lang.reflect;

import jdk.internal.reflect.Reflection;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Classes are immortal, so the last caller that passed a check can be remembered directly. */
@Patch("java.lang.reflect.AccessibleObject")
final class AccessibleObjectPatch {
    @Shadow
    Object accessCheckCache;

    @Replace
    boolean verifyAccess(Class<?> caller, Class<?> owner, Class<?> target, int modifiers) {
        if (caller == null) {
            return Reflection.verifyPublicMemberAccess(owner, modifiers);
        }
        // Access to a protected member depends on the receiver as well.
        boolean byCallerAlone = !Modifier.isProtected(modifiers);
        if (caller == owner || byCallerAlone && accessCheckCache == caller) {
            return true;
        }
        boolean allowed = Reflection.verifyMemberAccess(caller, owner, target, modifiers);
        if (allowed && byCallerAlone) {
            accessCheckCache = caller;
        }
        return allowed;
    }
}
