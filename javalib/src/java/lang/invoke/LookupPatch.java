package java.lang.invoke;

import java.lang.invoke.MethodHandles.Lookup;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The one look-up that does not go through the combinators. */
@Patch("java.lang.invoke.MethodHandles$Lookup")
final class LookupPatch {
    @Shadow
    native MemberName resolveOrFail(byte kind, Class<?> owner, String name, MethodType type)
            throws NoSuchMethodException, IllegalAccessException;

    @Shadow
    private native MethodHandle getDirectMethodNoRestrictInvokeSpecial(
            Class<?> owner, MemberName method, Lookup caller) throws IllegalAccessException;

    @Replace
    MethodHandle bind(Object receiver, String name, MethodType type)
            throws NoSuchMethodException, IllegalAccessException {
        Class<?> owner = receiver.getClass();
        MemberName method =
                resolveOrFail((byte) MethodHandleInfo.REF_invokeSpecial, owner, name, type);
        MethodHandle unbound =
                getDirectMethodNoRestrictInvokeSpecial(owner, method, (Lookup) (Object) this);
        Class<?> required = unbound.type().parameterType(0);
        if (!required.isInstance(receiver)) {
            throw new IllegalAccessException("The restricted defining class " + required.getName()
                    + " is not assignable from receiver class " + owner.getName());
        }
        return unbound.bindTo(receiver).setVarargs(method);
    }
}
