package java.lang.invoke;

/**
 * What a method handle does. The arguments and the result are of the handle's types, a primitive
 * being in its own kind of box. Nobody changes the array.
 *
 * <p>Stack traces leave out this package's lambdas, and its methods whose names start with "call".
 */
interface Body {
    Object call(Object[] arguments) throws Throwable;

    static Body of(MethodHandle handle) {
        return ((MethodHandlePatch) (Object) handle).body;
    }
}
