package java.lang.invoke;

import java.lang.invoke.VarHandle.AccessMode;

/** Where a call site goes with a handle that its code was not made for. */
final class Calls {
    private Calls() {}

    static Object callExact(MethodHandle handle, MethodType type, Object[] arguments)
            throws Throwable {
        if (handle.type() != type) {
            Invokers.checkExactType(handle, type);
        }
        return Body.of(handle).call(arguments);
    }

    static Object callAdapting(MethodHandle handle, MethodType type, Object[] arguments)
            throws Throwable {
        return Body.of(handle.asType(type)).call(arguments);
    }

    static boolean hasAccessType(VarHandle handle, String name, MethodType type) {
        return handle.accessModeType(AccessMode.valueFromMethodName(name)) == type;
    }

    static Object callNamedAccess(VarHandle handle, String name, MethodType type,
            Object[] arguments) throws Throwable {
        return callAccess(handle, AccessMode.valueFromMethodName(name), type, arguments, false);
    }

    static Object callAccess(VarHandle handle, AccessMode mode, MethodType type, Object[] arguments,
            boolean exact) throws Throwable {
        MethodType own = handle.accessModeType(mode);
        if ((exact || handle.exact) && own != type) {
            throw new WrongMethodTypeException("expected " + own + " but found " + type);
        }
        return callAdapting(VarHandlePatch.accessor(handle, mode),
                type.insertParameterTypes(0, VarHandle.class),
                Arguments.splice(arguments, 0, 0, handle));
    }
}
