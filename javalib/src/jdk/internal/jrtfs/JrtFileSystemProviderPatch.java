package jdk.internal.jrtfs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Opens rtjvm's own home directly: its jrt-fs.jar only marks it as a Java home, and is empty. */
@Patch("jdk.internal.jrtfs.JrtFileSystemProvider")
final class JrtFileSystemProviderPatch {
    @Original("newFileSystem")
    private native FileSystem openOtherHome(String home, URI uri, Map<String, ?> settings)
            throws IOException;

    @Replace
    private FileSystem newFileSystem(String home, URI uri, Map<String, ?> settings)
            throws IOException {
        Path path = Path.of(home);
        return Files.exists(path) && Files.isSameFile(path, Path.of(SystemImage.RUNTIME_HOME))
                ? new JrtFileSystem((JrtFileSystemProvider) (Object) this, settings)
                : openOtherHome(home, uri, settings);
    }
}
