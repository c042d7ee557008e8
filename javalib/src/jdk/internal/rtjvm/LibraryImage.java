package jdk.internal.rtjvm;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import sun.net.www.ParseUtil;

/** The class files and resources of the class library. They all belong to one module. */
public final class LibraryImage {
    /** The name of that module. */
    public static final String MODULE = "java.base";

    /** The folder that holds the descriptor of each of the JDK's modules that went into it. */
    public static final String DESCRIPTORS = "META-INF/modules/";

    private LibraryImage() {}

    /** The length of a file such as {@code java/lang/Object.class}, or -1 if there is none. */
    public static native int size(String name);

    /** The contents of a file, or null if there is none. */
    public static native byte[] read(String name);

    /** The names of all files. */
    public static native String[] names();

    /** The contents of a file, or null if there is none. */
    public static InputStream open(String name) {
        byte[] content = read(name);
        return content == null ? null : new ByteArrayInputStream(content);
    }

    /** The {@code jrt:} URL of a file, or null if there is none. */
    public static URL locate(String name) {
        if (size(name) < 0) {
            return null;
        }
        try {
            return new URL("jrt:/" + MODULE + "/" + ParseUtil.encodePath(name, false));
        } catch (MalformedURLException e) {
            throw new InternalError(e);
        }
    }
}
