package jdk.internal.rtjvm;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import sun.net.www.ParseUtil;

/** The class files and resources of the class library. */
public final class LibraryImage {
    /** The folder that holds the descriptor of each of the JDK's modules that went into it. */
    public static final String DESCRIPTORS = "META-INF/modules/";

    private LibraryImage() {}

    /** The length of a file such as {@code java/lang/Object.class}, or -1 if there is none. */
    public static native int size(String name);

    /** The contents of a file, or null if there is none. */
    public static native byte[] read(String name);

    /** The names of all files. */
    public static native String[] names();

    /** The name of the JDK's module that a package of the library is from. It is interned. */
    public static native String moduleOf(String packageName);

    /** The contents of a file, or null if there is none. */
    public static InputStream open(String name) {
        byte[] content = read(name);
        return content == null ? null : new ByteArrayInputStream(content);
    }

    /** The words of a text file. A file that is not there has none. */
    public static List<String> words(String name) {
        byte[] content = read(name);
        List<String> words = new ArrayList<>();
        if (content != null) {
            StringTokenizer text = new StringTokenizer(new String(content, StandardCharsets.UTF_8));
            while (text.hasMoreTokens()) {
                words.add(text.nextToken());
            }
        }
        return words;
    }

    /** The {@code jrt:} URL of a file, or null if there is none. */
    public static URL locate(String name) {
        if (size(name) < 0) {
            return null;
        }
        String folder = name.substring(0, Math.max(name.lastIndexOf('/'), 0));
        String module = moduleOf(folder.replace('/', '.'));
        try {
            return new URL("jrt:/" + module + "/" + ParseUtil.encodePath(name, false));
        } catch (MalformedURLException e) {
            throw new InternalError(e);
        }
    }
}
