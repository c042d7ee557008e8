package java.lang;

import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Modules without the module system. A class of the library is in the module that it has in the
 * JDK, every other class is in its loader's unnamed module, and each is open to all the others.
 */
@Patch(value = "java.lang.Module", replacesInitializer = true)
final class ModulePatch {
    /** The head of the list of the library's modules that have been asked for. */
    private static ModulePatch newest;

    private ModulePatch older;

    @Shadow
    private String name;

    @Shadow
    private ClassLoader loader;

    @Shadow
    private ModuleDescriptor descriptor;

    private ModulePatch(String name, ModulePatch older) {
        this.name = name;
        this.older = older;
    }

    /** One of the library's modules. */
    @Immortal
    static synchronized Module named(String name) {
        for (ModulePatch each = newest; each != null; each = each.older) {
            if (each.name.equals(name)) {
                return (Module) (Object) each;
            }
        }
        newest = new ModulePatch(name.intern(), newest);
        return (Module) (Object) newest;
    }

    @Replace
    ModuleDescriptor getDescriptor() {
        if (name != null && descriptor == null) {
            byte[] file = LibraryImage.read(LibraryImage.DESCRIPTORS.concat(name));
            descriptor = ModuleDescriptor.read(ByteBuffer.wrap(file));
        }
        return descriptor;
    }

    @Replace
    ModuleLayer getLayer() {
        return name == null ? null : ModuleLayer.boot();
    }

    @Replace
    Set<String> getPackages() {
        return name != null
                ? getDescriptor().packages()
                : loader.packages().map(Package::getName).collect(Collectors.toSet());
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

    /** Only the boot layer gets this far, and it makes its modules on demand. */
    @Replace
    static Map<String, Module> defineModules(
            Configuration modules, Function<String, ClassLoader> loaders, ModuleLayer layer) {
        return Map.of();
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
