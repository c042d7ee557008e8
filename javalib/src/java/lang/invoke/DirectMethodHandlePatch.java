package java.lang.invoke;

import java.lang.reflect.Modifier;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Gives a direct handle a {@link DirectBody}. */
@Patch(value = "java.lang.invoke.DirectMethodHandle", replacesInitializer = true)
final class DirectMethodHandlePatch {
    @Shadow
    static final boolean $assertionsDisabled = Boolean.TRUE;

    @Shadow
    final MemberName member;

    @Shadow
    final boolean crackable;

    private boolean special;

    @Shadow
    private DirectMethodHandlePatch(MethodType type, LambdaForm form, MemberName member,
            boolean crackable) {
        this.member = member;
        this.crackable = crackable;
    }

    private static DirectMethodHandle of(MethodType type, MemberName member, byte kind) {
        DirectMethodHandlePatch handle = new DirectMethodHandlePatch(type, null, member, true);
        handle.special = kind == MethodHandleInfo.REF_invokeSpecial;
        return handle.with(new DirectBody(MemberNamePatch.vmMemberOf(member), kind));
    }

    private DirectMethodHandle with(Body body) {
        DirectMethodHandle handle = (DirectMethodHandle) (Object) this;
        MethodHandlePatch.setBody(handle, body);
        return handle;
    }

    private MethodHandle copy(MethodType type, boolean staysCrackable) {
        DirectMethodHandlePatch copy =
                new DirectMethodHandlePatch(type, null, member, staysCrackable);
        copy.special = special;
        return copy.with(Body.of((MethodHandle) (Object) this));
    }

    @Replace
    static DirectMethodHandle make(byte kind, Class<?> receiver, MemberName member,
            Class<?> caller) {
        MethodType type = member.getMethodOrFieldType();
        return of(member.isStatic() ? type : type.insertParameterTypes(0, receiver),
                kind == MethodHandleInfo.REF_invokeSpecial ? member.asSpecial() : member, kind);
    }

    @Replace
    private static DirectMethodHandle makeAllocator(MemberName constructor) {
        Class<?> made = constructor.getDeclaringClass();
        DirectMethodHandle handle = of(constructor.getMethodType().changeReturnType(made),
                constructor.asConstructor(), (byte) MethodHandleInfo.REF_newInvokeSpecial);
        if (Modifier.isAbstract(made.getModifiers())) {
            MethodHandlePatch.setBody(handle, arguments -> {
                throw new InstantiationException(made.getName());
            });
        }
        return handle;
    }

    @Replace
    MethodHandle copyWith(MethodType type, LambdaForm unused) {
        return copy(type, crackable);
    }

    @Replace
    MethodHandle viewAsType(MethodType type, boolean strict) {
        return copy(type, false);
    }

    @Replace
    BoundMethodHandle rebind() {
        throw Unsupported.feature("lambda forms");
    }

    boolean isInvokeSpecial() {
        return special;
    }
}
