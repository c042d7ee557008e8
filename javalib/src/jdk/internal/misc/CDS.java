package jdk.internal.misc;

/** Tells the JDK's classes that there is no archive of shared class data. */
public final class CDS {
    private CDS() {}

    /** Leaves the class to make its own objects. */
    public static void initializeFromArchive(Class<?> type) {}

    /** 0 tells the immutable collections to choose their own seed. */
    public static long getRandomSeedForDumping() {
        return 0;
    }

    /** Always false. */
    public static boolean isSharingEnabled() {
        return false;
    }

    /** Always false. */
    public static boolean isDumpingArchive() {
        return false;
    }

    /** Always false. */
    public static boolean isDumpingClassList() {
        return false;
    }
}
