package jdk.internal.rtjvm;

/** The system properties that the VM starts with. */
public final class SystemProperties {
    private SystemProperties() {}

    /** Names and values in turn. The command line's come last, so that they override. */
    public static native String[] all();

    /** The value given with {@code -D}, or null. It is immortal, and no table is built for it. */
    public static native String fromCommandLine(String name);
}
