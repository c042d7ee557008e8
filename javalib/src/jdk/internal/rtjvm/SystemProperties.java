package jdk.internal.rtjvm;

/** The system properties that the VM starts with. */
public final class SystemProperties {
    private SystemProperties() {}

    /** Names and values in turn. The command line's come last, so that they override. */
    public static native String[] all();

    /** One of them, as an immortal string, or null. The user's name and folders are left out. */
    public static native String initial(String name);
}
