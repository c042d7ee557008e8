package java.lang.invoke;

/** The work of asType and explicitCastArguments. */
final class ConvertingBody implements Body {
    private final Body target;
    private final MethodType inner;
    private final MethodType outer;
    private final boolean explicit;

    ConvertingBody(MethodHandle target, MethodType outer, boolean explicit) {
        this.target = Body.of(target);
        this.inner = target.type();
        this.outer = outer;
        this.explicit = explicit;
    }

    @Override
    public Object call(Object[] arguments) throws Throwable {
        Class<?>[] given = outer.ptypes();
        Class<?>[] wanted = inner.ptypes();
        Object[] converted = new Object[arguments.length];
        for (int i = 0; i < converted.length; i++) {
            converted[i] = callConversion(arguments[i], given[i], wanted[i]);
        }
        return callConversion(target.call(converted), inner.rtype(), outer.rtype());
    }

    private Object callConversion(Object value, Class<?> from, Class<?> to) {
        if (from == to || to == Object.class) {
            return value;
        }
        return from == void.class ? Arguments.zero(to) : Arguments.convert(value, to, explicit);
    }
}
