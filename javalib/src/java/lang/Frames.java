package java.lang;

/** The VM's answers about stack frames, each of which it packs into a {@code long}. */
final class Frames {
    private Frames() {}

    /** All of this thread's frames, starting with the one of this method. */
    static native long[] capture();

    /** For {@link StackWalker#getCallerClass}; null if there is no such frame. */
    static native Class<?> callerOfCaller();

    static native Class<?> declaringClass(long frame);

    static native String methodName(long frame);

    static native String descriptor(long frame);

    static native String fileName(long frame);

    static native int lineNumber(long frame);

    static native int bytecodeIndex(long frame);

    static native boolean isReflection(long frame);

    static native boolean isInLibrary(long frame);

    static native boolean isOnClassPath(long frame);
}
