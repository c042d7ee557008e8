package jdk.internal.jrtfs;

import java.io.IOException;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Puts the library's image behind the {@code jrt:} file system. */
@Patch("jdk.internal.jrtfs.SystemImage")
final class SystemImagePatch {
    @Replace
    static SystemImage open() throws IOException {
        return new LibraryTree();
    }
}
