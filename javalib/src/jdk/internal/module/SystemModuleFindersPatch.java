package jdk.internal.module;

import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.FileSystems;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Finds the library's modules as folders of the {@code jrt:} file system. */
@Patch("jdk.internal.module.SystemModuleFinders")
final class SystemModuleFindersPatch {
    @Replace
    static ModuleFinder ofSystem() {
        return ModuleFinder.of(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"));
    }
}
