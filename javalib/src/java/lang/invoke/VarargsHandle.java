package java.lang.invoke;

import java.util.Arrays;

/** A handle of variable arity. */
final class VarargsHandle extends AdaptedHandle {
    /** Longer lists of arguments might have no MethodType. */
    private static final int MAX_TYPED_ARGUMENTS = 127;

    private final MethodHandle fixed;
    private final Class<?> arrayType;

    VarargsHandle(MethodHandle fixed, Class<?> arrayType) {
        // With a direct body, call sites would take this handle for its fixed twin.
        super(fixed.type(), arguments -> Body.of(fixed).call(arguments));
        this.fixed = fixed;
        this.arrayType = arrayType;
    }

    @Override
    public boolean isVarargsCollector() {
        return true;
    }

    @Override
    public MethodHandle asFixedArity() {
        return fixed;
    }

    @Override
    public MethodHandle withVarargs(boolean variable) {
        return variable ? this : fixed;
    }

    @Override
    public MethodHandle asType(MethodType wanted) {
        if (wanted == type()) {
            return this;
        }
        int collected = wanted.parameterCount() - (type().parameterCount() - 1);
        boolean passesArray = collected == 1
                && type().lastParameterType().isAssignableFrom(wanted.lastParameterType());
        if (passesArray) {
            return fixed.asType(wanted);
        }
        MethodHandle collector;
        try {
            collector = fixed.asCollector(arrayType, collected);
        } catch (IllegalArgumentException e) {
            throw new WrongMethodTypeException("cannot build collector", e);
        }
        return collector.asType(wanted);
    }

    @Override
    public Object invokeWithArguments(Object... arguments) throws Throwable {
        int leading = type().parameterCount() - 1;
        if (arguments == null || arguments.length <= Math.max(MAX_TYPED_ARGUMENTS, leading)) {
            return super.invokeWithArguments(arguments);
        }
        Object[] collected = Arrays.copyOf(arguments, leading + 1, Object[].class);
        collected[leading] = Arguments.toArray(
                arrayType.getComponentType(), arguments, leading, arguments.length - leading);
        return fixed.invokeWithArguments(collected);
    }

    @Override
    MemberName internalMemberName() {
        return fixed.internalMemberName();
    }

    @Override
    boolean isInvokeSpecial() {
        return fixed.isInvokeSpecial();
    }

    @Override
    boolean isCrackable() {
        return fixed.isCrackable();
    }
}
