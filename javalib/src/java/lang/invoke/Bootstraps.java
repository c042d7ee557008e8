package java.lang.invoke;

import java.lang.invoke.MethodHandles.Lookup;

/** Runs bootstrap methods for the VM. */
final class Bootstraps {
    private Bootstraps() {}

    static MethodHandle linkHandle(Class<?> caller, int kind, Class<?> owner, String name,
            Object type) {
        return MethodHandleNatives.linkMethodHandleConstant(caller, kind, owner, name, type);
    }

    static Object linkCallSite(MethodHandle bootstrap, Class<?> caller, String name, Object type,
            Object[] arguments) {
        CallSite site = (CallSite) run(bootstrap, caller, name, type, arguments, CallSite.class);
        RuntimeException fault;
        if (site == null) {
            fault = new ClassCastException(
                    "CallSite bootstrap method failed to produce an instance of CallSite");
        } else if (site.type() != type) {
            fault = new WrongMethodTypeException(site.getTarget() + " should be of type " + type);
        } else {
            return site;
        }
        throw new BootstrapMethodError("CallSite bootstrap method initialization exception", fault);
    }

    static Object computeConstant(MethodHandle bootstrap, Class<?> caller, String name, Object type,
            Object[] arguments) {
        MethodType given = bootstrap.type();
        if (given.parameterCount() < 2 || !Lookup.class.isAssignableFrom(given.parameterType(0))) {
            throw new BootstrapMethodError(
                    "Invalid bootstrap method declared for resolving a dynamic constant: " + given);
        }
        return run(bootstrap, caller, name, type, arguments, (Class<?>) type);
    }

    private static Object run(MethodHandle bootstrap, Class<?> caller, String name, Object type,
            Object[] arguments, Class<?> resultType) {
        Object[] all = Arguments.splice(arguments, 0, 0, new Lookup(caller), name, type);
        try {
            return Arguments.convert(bootstrap.invokeWithArguments(all), resultType, false);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw new BootstrapMethodError("bootstrap method initialization exception", e);
        }
    }
}
