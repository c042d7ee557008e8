package jdk.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** Makes an object with only a superclass's constructor, as deserialization does. */
final class InheritedConstructorAccessor extends ConstructorAccessorImpl {
    private final Class<?> type;
    private final Constructor<?> inherited;

    InheritedConstructorAccessor(Class<?> type, Constructor<?> inherited) {
        this.type = type;
        this.inherited = inherited;
    }

    @Override
    public Object newInstance(Object[] arguments)
            throws InstantiationException, InvocationTargetException {
        return instantiate(type, inherited, arguments);
    }

    private static native Object instantiate(Class<?> type, Constructor<?> inherited,
            Object[] arguments) throws InstantiationException, InvocationTargetException;
}
