package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Properties;
import jdk.internal.rtjvm.StandardInput;
import jdk.internal.rtjvm.StandardOutput;
import jdk.internal.rtjvm.SystemProperties;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Sets System up in its initialiser, with no boot phases, and its properties on first use. */
@Patch(value = "java.lang.System", replacesInitializer = true)
final class SystemPatch {
    @Shadow
    static InputStream in;

    @Shadow
    static PrintStream out;

    @Shadow
    static PrintStream err;

    @Shadow
    private static String lineSeparator;

    static {
        lineSeparator = SystemProperties.initial("line.separator");
        in = new StandardInput();
        out = StandardOutput.open(1, lineSeparator);
        err = StandardOutput.open(2, lineSeparator);
    }

    @Shadow
    private static native void checkKey(String key);

    @Shadow
    private static native void setJavaLangAccess();

    static void shareSecrets() {
        setJavaLangAccess();
    }

    @Replace
    private static void setIn0(InputStream stream) {
        in = stream;
    }

    @Replace
    private static void setOut0(PrintStream stream) {
        out = stream;
    }

    @Replace
    private static void setErr0(PrintStream stream) {
        err = stream;
    }

    @Replace
    static Properties getProperties() {
        return InitialProperties.current;
    }

    @Replace
    static void setProperties(Properties properties) {
        InitialProperties.current = properties == null ? InitialProperties.create() : properties;
    }

    @Replace
    static String getProperty(String key) {
        checkKey(key);
        return getProperties().getProperty(key);
    }

    @Replace
    static String getProperty(String key, String fallback) {
        checkKey(key);
        return getProperties().getProperty(key, fallback);
    }

    @Replace
    static String setProperty(String key, String value) {
        checkKey(key);
        return (String) getProperties().setProperty(key, value);
    }

    @Replace
    static String clearProperty(String key) {
        checkKey(key);
        return (String) getProperties().remove(key);
    }

    @Replace
    static String mapLibraryName(String name) {
        return "lib".concat(name).concat(".so");
    }

    @Replace
    @SuppressWarnings("removal")
    static SecurityManager getSecurityManager() {
        return null;
    }

    @Replace
    @SuppressWarnings("removal")
    static void setSecurityManager(SecurityManager manager) {
        if (manager != null) {
            throw Unsupported.feature("the security manager");
        }
    }
}
