package java.lang;

import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.internal.loader.BootLoader;
import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Modules without the module system. The whole library is one named module, every other class is
 * in its loader's unnamed module, and each of them is open to all the others.
 */
@Patch(value = "java.lang.Module", replacesInitializer = true)
final class ModulePatch {
    static final Module LIBRARY = (Module) (Object) new ModulePatch(LibraryImage.MODULE);

    @Shadow
    private String name;

    @Shadow
    private ClassLoader loader;

    private ModulePatch(String name) {
        this.name = name;
    }

    @Replace
    ModuleDescriptor getDescriptor() {
        return name == null ? null : ModuleDescriptor.newOpenModule(name).build();
    }

    @Replace
    ModuleLayer getLayer() {
        return name == null ? null : ModuleLayer.boot();
    }

    @Replace
    Set<String> getPackages() {
        Stream<Package> packages = loader == null ? BootLoader.packages() : loader.packages();
        return packages.map(Package::getName).collect(Collectors.toSet());
    }

    @Replace
    boolean canRead(Module other) {
        Objects.requireNonNull(other);
        return true;
    }

    @Replace
    private void implAddReads(Module other, boolean vm) {
        Objects.requireNonNull(other);
    }

    @Replace
    boolean canUse(Class<?> service) {
        Objects.requireNonNull(service);
        return true;
    }

    @Replace
    Module addUses(Class<?> service) {
        Objects.requireNonNull(service);
        return (Module) (Object) this;
    }

    @Replace
    private boolean implIsExportedOrOpen(String packageName, Module other, boolean open) {
        return true;
    }

    @Replace
    private void implAddExportsOrOpens(String packageName, Module other, boolean open, boolean vm) {
        Objects.requireNonNull(packageName);
    }

    @Replace
    static Map<String, Module> defineModules(
            Configuration modules, Function<String, ClassLoader> loaders, ModuleLayer layer) {
        throw Unsupported.feature("the module system");
    }

    /** Any class without annotations will do. */
    @Replace
    private Class<?> moduleInfoClass() {
        return ModulePatch.class;
    }

    @Replace
    InputStream getResourceAsStream(String path) {
        String relative = path.startsWith("/") ? path.substring(1) : path;
        return loader == null ? LibraryImage.open(relative) : loader.getResourceAsStream(relative);
    }
}
