package java.lang.invoke;

import java.lang.invoke.VarHandle.AccessMode;
import java.util.List;
import java.util.function.BiFunction;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Each kind of handle in the JDK has a static method for each access mode that it supports. The VM
 * links call sites to those, or writes their effect in line.
 */
@Patch(value = "java.lang.invoke.VarHandle", replacesInitializer = true)
final class VarHandlePatch {
    @Shadow
    static final boolean $assertionsDisabled = Boolean.TRUE;

    @Shadow
    static final BiFunction<String, List<Number>, ArrayIndexOutOfBoundsException> AIOOBE_SUPPLIER =
            (check, numbers) -> new ArrayIndexOutOfBoundsException(
                    "Index " + numbers.get(0) + " out of bounds for length " + numbers.get(1));

    @Shadow
    native MethodType accessModeTypeUncached(int accessType);

    /** The VM's record of the static method, or 0 if the handle has none. */
    private static native long findAccess(VarHandle handle, String name);

    /** Takes the variable handle first. */
    static MethodHandle accessor(VarHandle handle, AccessMode mode) {
        MethodType type = handle.accessModeType(mode).insertParameterTypes(0, VarHandle.class);
        long method = findAccess(handle, mode.methodName());
        if (method == 0) {
            return new AdaptedHandle(type, arguments -> {
                throw new UnsupportedOperationException();
            });
        }
        return new AdaptedHandle(
                type, new DirectBody(method, (byte) MethodHandleInfo.REF_invokeStatic));
    }

    @Replace
    MethodType accessModeType(int accessType) {
        return accessModeTypeUncached(accessType);
    }

    @Replace
    boolean isAccessModeSupported(AccessMode mode) {
        return findAccess((VarHandle) (Object) this, mode.methodName()) != 0;
    }

    @Replace
    MethodHandle toMethodHandle(AccessMode mode) {
        return accessor((VarHandle) (Object) this, mode).bindTo(this);
    }
}
