package java.lang.invoke;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Linked code reads the target at each call, so nobody need be told of a change. */
@Patch("java.lang.invoke.CallSite")
final class CallSitePatch {
    @Shadow
    MethodHandle target;

    @Shadow
    private native void checkTargetChange(MethodHandle next);

    @Replace
    void setTargetNormal(MethodHandle next) {
        checkTargetChange(next);
        target = next;
    }

    @Replace
    void setTargetVolatile(MethodHandle next) {
        setTargetNormal(next);
    }

    @Replace
    MethodHandle makeDynamicInvoker() {
        return new AdaptedHandle(target.type(), arguments -> Body.of(target).call(arguments));
    }

    @Replace
    private MethodHandle makeUninitializedCallSite(MethodType type) {
        return new AdaptedHandle(type, arguments -> {
            throw new IllegalStateException("uninitialized call site");
        });
    }
}
