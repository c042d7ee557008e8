package jdk.internal.rtjvm;

/** Makes the error for something that rtjvm leaves out. */
public final class Unsupported {
    private Unsupported() {}

    /** An exception that names the feature, such as "the module system". */
    public static UnsupportedOperationException feature(String feature) {
        return new UnsupportedOperationException("rtjvm does not support " + feature);
    }
}
