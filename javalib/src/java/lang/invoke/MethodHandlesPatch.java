package java.lang.invoke;

import java.lang.invoke.VarHandle.AccessMode;
import java.util.List;
import java.util.Objects;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;
import sun.invoke.util.Wrapper;

/** The combinators that rearrange arguments. The JDK's own checks come first. */
@Patch("java.lang.invoke.MethodHandles")
final class MethodHandlesPatch {
    @Shadow
    private static native Class<?>[] insertArgumentsChecks(
            MethodHandle target, int count, int position);

    @Shadow
    private static native int dropArgumentChecks(
            MethodType type, int position, List<Class<?>> dropped);

    @Shadow
    private static native void filterArgumentsCheckArity(
            MethodHandle target, int position, MethodHandle[] filters);

    @Shadow
    private static native void filterArgumentChecks(
            MethodHandle target, int position, MethodHandle filter);

    @Shadow
    private static native MethodType collectArgumentsChecks(
            MethodHandle target, int position, MethodHandle filter);

    @Shadow
    private static native void filterReturnValueChecks(MethodType target, MethodType filter);

    @Shadow
    private static native Class<?> foldArgumentChecks(
            int position, MethodType target, MethodType combiner);

    @Replace
    static MethodHandle identity(Class<?> type) {
        return new AdaptedHandle(MethodType.methodType(type, type), arguments -> arguments[0]);
    }

    @Replace
    private static MethodHandle zero(Wrapper box, Class<?> type) {
        return new AdaptedHandle(MethodType.methodType(type), arguments -> box.zero());
    }

    @Replace
    static MethodHandle insertArguments(MethodHandle target, int position, Object... values) {
        Class<?>[] types = insertArgumentsChecks(target, values.length, position);
        if (values.length == 0) {
            return target;
        }
        Object[] bound = new Object[values.length];
        for (int i = 0; i < bound.length; i++) {
            Class<?> type = types[position + i];
            bound[i] = type.isPrimitive()
                    ? Wrapper.forPrimitiveType(type).convert(values[i], type)
                    : type.cast(values[i]);
        }
        Body body = Body.of(target);
        return new AdaptedHandle(target.type().dropParameterTypes(position, position + bound.length),
                arguments -> body.call(Arguments.splice(arguments, position, 0, bound)));
    }

    @Replace
    private static MethodHandle dropArguments0(
            MethodHandle target, int position, List<Class<?>> types) {
        int count = dropArgumentChecks(target.type(), position, types);
        Body body = Body.of(target);
        return count == 0
                ? target
                : new AdaptedHandle(target.type().insertParameterTypes(position, types),
                        arguments -> body.call(Arguments.splice(arguments, position, count)));
    }

    @Replace
    static MethodHandle dropReturn(MethodHandle target) {
        return target.asType(target.type().changeReturnType(void.class));
    }

    @Replace
    static MethodHandle permuteArguments(MethodHandle target, MethodType type, int... order) {
        int[] positions = order.clone();
        MethodHandles.permuteArgumentChecks(positions, type, target.type());
        Body body = Body.of(target);
        return new AdaptedHandle(type, arguments -> body.call(Arguments.pick(arguments, positions)));
    }

    @Replace
    static MethodHandle filterArguments(MethodHandle target, int position, MethodHandle... filters) {
        filterArgumentsCheckArity(target, position, filters);
        MethodHandle result = target;
        // The outermost runs first.
        for (int i = filters.length - 1; i >= 0; i--) {
            result = filters[i] == null ? result : filterArgument(result, position + i, filters[i]);
        }
        return result;
    }

    @Replace
    static MethodHandle filterArgument(MethodHandle target, int position, MethodHandle filter) {
        filterArgumentChecks(target, position, filter);
        return collectArguments(target, position, filter);
    }

    @Replace
    static MethodHandle collectArguments(MethodHandle target, int position, MethodHandle filter) {
        MethodType type = collectArgumentsChecks(target, position, filter);
        return combine(type, target, position, filter, filter.type().parameterCount());
    }

    @Replace
    static MethodHandle foldArguments(MethodHandle target, int position, MethodHandle combiner) {
        MethodType type = target.type();
        if (foldArgumentChecks(position, type, combiner.type()) != void.class) {
            type = type.dropParameterTypes(position, position + 1);
        }
        return combine(type, target, position, combiner, 0);
    }

    /** Puts the combiner's result, if it has one, in place of {@code consumed} arguments. */
    private static MethodHandle combine(MethodType type, MethodHandle target, int position,
            MethodHandle combiner, int consumed) {
        Body body = Body.of(target);
        Body first = Body.of(combiner);
        MethodType firstType = combiner.type();
        return new AdaptedHandle(type, arguments -> {
            Object value =
                    first.call(Arguments.slice(arguments, position, firstType.parameterCount()));
            return body.call(firstType.returnType() == void.class
                    ? Arguments.splice(arguments, position, consumed)
                    : Arguments.splice(arguments, position, consumed, value));
        });
    }

    @Replace
    static MethodHandle filterReturnValue(MethodHandle target, MethodHandle filter) {
        filterReturnValueChecks(target.type(), filter.type());
        return collectArguments(filter, 0, target);
    }

    @Replace
    static MethodHandle exactInvoker(MethodType type) {
        return new AdaptedHandle(type.invokerType(), arguments -> Calls.callExact(
                (MethodHandle) arguments[0], type, Arguments.splice(arguments, 0, 1)));
    }

    @Replace
    static MethodHandle invoker(MethodType type) {
        return new AdaptedHandle(type.invokerType(), arguments -> Calls.callAdapting(
                (MethodHandle) arguments[0], type, Arguments.splice(arguments, 0, 1)));
    }

    @Replace
    static MethodHandle spreadInvoker(MethodType type, int leading) {
        if (leading < 0 || leading > type.parameterCount()) {
            throw new IllegalArgumentException("bad argument count: " + leading);
        }
        int spread = type.parameterCount() - leading;
        return invoker(type.asSpreaderType(Object[].class, leading, spread))
                .asSpreader(Object[].class, spread);
    }

    @Replace
    static MethodHandle varHandleExactInvoker(AccessMode mode, MethodType type) {
        return accessInvoker(mode, type, true);
    }

    @Replace
    static MethodHandle varHandleInvoker(AccessMode mode, MethodType type) {
        return accessInvoker(mode, type, false);
    }

    private static MethodHandle accessInvoker(AccessMode mode, MethodType type, boolean exact) {
        Objects.requireNonNull(mode);
        return new AdaptedHandle(type.insertParameterTypes(0, VarHandle.class),
                arguments -> Calls.callAccess((VarHandle) arguments[0], mode, type,
                        Arguments.splice(arguments, 0, 1), exact));
    }
}
