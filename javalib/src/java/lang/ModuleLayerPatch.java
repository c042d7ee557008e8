package java.lang;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The boot layer tells programs which of the JDK's modules are there. No other can be made. */
@Patch("java.lang.ModuleLayer")
final class ModuleLayerPatch {
    private static final ModuleLayerPatch BOOT =
            new ModuleLayerPatch(Configuration.empty(), List.of(ModuleLayer.empty()), null);

    @Shadow
    private Configuration cf;

    @Shadow
    private ModuleLayerPatch(Configuration modules, List<ModuleLayer> parents,
            Function<String, ClassLoader> loaders) {}

    @Replace
    static ModuleLayer boot() {
        return (ModuleLayer) (Object) BOOT;
    }

    @Replace
    synchronized Configuration configuration() {
        if (this == BOOT && cf.modules().isEmpty()) {
            cf = cf.resolve(ModuleFinder.ofSystem(), ModuleFinder.of(), moduleNames());
        }
        return cf;
    }

    private static List<String> moduleNames() {
        return LibraryImage.words("META-INF/module-names");
    }

    @Replace
    Set<Module> modules() {
        return this == BOOT
                ? moduleNames().stream().map(ModulePatch::named).collect(Collectors.toSet())
                : Set.of();
    }

    @Replace
    Optional<Module> findModule(String name) {
        boolean carried = LibraryImage.size(LibraryImage.DESCRIPTORS.concat(name)) >= 0;
        return carried && this == BOOT
                ? Optional.of(ModulePatch.named(name))
                : Optional.empty();
    }

    @Replace
    private static void checkConfiguration(Configuration modules, List<ModuleLayer> parents) {
        throw Unsupported.feature("the module system");
    }
}
