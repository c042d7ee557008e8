package java.lang.invoke;

import java.lang.reflect.Array;
import sun.invoke.util.ValueConversions;
import sun.invoke.util.Wrapper;

/** Rearranges and converts the boxed arguments of a {@link Body}. */
final class Arguments {
    private Arguments() {}

    /** A copy with {@code inserted} in place of {@code count} of the arguments. */
    static Object[] splice(Object[] arguments, int start, int count, Object... inserted) {
        Object[] result = new Object[arguments.length - count + inserted.length];
        for (int i = 0; i < start; i++) {
            result[i] = arguments[i];
        }
        for (int i = 0; i < inserted.length; i++) {
            result[start + i] = inserted[i];
        }
        for (int i = start + count; i < arguments.length; i++) {
            result[i - count + inserted.length] = arguments[i];
        }
        return result;
    }

    static Object[] slice(Object[] arguments, int start, int count) {
        Object[] result = new Object[count];
        System.arraycopy(arguments, start, result, 0, count);
        return result;
    }

    static Object[] pick(Object[] arguments, int[] positions) {
        Object[] result = new Object[positions.length];
        for (int i = 0; i < positions.length; i++) {
            result[i] = arguments[positions[i]];
        }
        return result;
    }

    static Object toArray(Class<?> component, Object[] arguments, int start, int count) {
        Object array = Array.newInstance(component, count);
        for (int i = 0; i < count; i++) {
            Array.set(array, i, convert(arguments[start + i], component, false));
        }
        return array;
    }

    /** By the rules of asType, or with {@code explicit} those of explicitCastArguments. */
    static Object convert(Object value, Class<?> type, boolean explicit) {
        if (!type.isPrimitive()) {
            return explicit && type.isInterface() ? value : type.cast(value);
        }
        if (type == void.class) {
            return null;
        }
        Wrapper box = Wrapper.forPrimitiveType(type);
        if (value != null && value.getClass() == box.wrapperType()) {
            return value;
        }
        return box.wrap(ValueConversions.primitiveConversion(box, value, explicit));
    }

    static Object zero(Class<?> type) {
        return type.isPrimitive() ? Wrapper.forPrimitiveType(type).zero() : null;
    }
}
