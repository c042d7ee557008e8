package java.lang.invoke;

import java.lang.reflect.Array;
import java.util.Objects;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** A handle has a {@link Body} in place of a lambda form, and caches nothing. */
@Patch("java.lang.invoke.MethodHandle")
final class MethodHandlePatch {
    Body body;

    /** That of a {@link DirectBody}, otherwise 0. Call sites test it. */
    private long directTarget;

    @Shadow
    private final MethodType type;

    @Replace
    MethodHandlePatch(MethodType type, LambdaForm unused) {
        this.type = Objects.requireNonNull(type);
    }

    static void setBody(MethodHandle handle, Body body) {
        MethodHandlePatch fields = (MethodHandlePatch) (Object) handle;
        fields.body = body;
        fields.directTarget = body instanceof DirectBody direct ? direct.target : 0;
    }

    @Shadow
    private native MethodType asSpreaderChecks(Class<?> arrayType, int position, int length);

    @Shadow
    native boolean asCollectorChecks(Class<?> arrayType, int position, int length);

    private MethodHandle self() {
        return (MethodHandle) (Object) this;
    }

    @Replace
    MethodHandle asType(MethodType wanted) {
        if (wanted == type) {
            return self();
        }
        if (!type.isConvertibleTo(wanted)) {
            throw new WrongMethodTypeException("cannot convert " + this + " to " + wanted);
        }
        return new AdaptedHandle(wanted, new ConvertingBody(self(), wanted, false));
    }

    @Replace
    Object invokeWithArguments(Object... arguments) throws Throwable {
        Object[] copy = arguments == null
                ? new Object[0]
                : Arguments.slice(arguments, 0, arguments.length);
        return Calls.callAdapting(self(), MethodType.genericMethodType(copy.length), copy);
    }

    @Replace
    MethodHandle bindTo(Object receiver) {
        Object checked = type.leadingReferenceParameter().cast(receiver);
        return MethodHandles.insertArguments(self(), 0, checked);
    }

    @Replace
    MethodHandle asSpreader(int position, Class<?> arrayType, int length) {
        MethodType spread = asSpreaderChecks(arrayType, position, length);
        Body target = Body.of(self().asType(spread));
        MethodType packed = spread.replaceParameterTypes(position, position + length, arrayType);
        return new AdaptedHandle(packed, arguments -> {
            Object array = arguments[position];
            MethodHandleImpl.checkSpreadArgument(array, length);
            Object[] elements = new Object[length];
            for (int i = 0; i < length; i++) {
                elements[i] = Array.get(array, i);
            }
            return target.call(Arguments.splice(arguments, position, 1, elements));
        });
    }

    @Replace
    MethodHandle asCollector(int position, Class<?> arrayType, int length) {
        asCollectorChecks(arrayType, position, length);
        Body target = body;
        Class<?> component = arrayType.getComponentType();
        return new AdaptedHandle(type.asCollectorType(arrayType, position, length), arguments -> {
            Object array = Arguments.toArray(component, arguments, position, length);
            return target.call(Arguments.splice(arguments, position, length, array));
        });
    }
}
