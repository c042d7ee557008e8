package java.nio.charset;

import jdk.internal.rtjvm.SystemProperties;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;
import sun.nio.cs.UTF_8;

/** The default is found late, but is still the one that the VM started with. */
@Patch("java.nio.charset.Charset")
final class CharsetPatch {
    @Shadow
    private static Charset defaultCharset;

    @Shadow
    private static native Charset lookup(String name);

    @Replace
    static Charset defaultCharset() {
        if (defaultCharset == null) {
            defaultCharset = findDefault();
        }
        return defaultCharset;
    }

    @Immortal
    private static Charset findDefault() {
        Charset named = lookup(SystemProperties.initial("file.encoding"));
        return named != null ? named : UTF_8.INSTANCE;
    }
}
