package jdk.internal.module;

import java.lang.module.ModuleDescriptor;
import java.net.URI;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Where the library would make a module for classes that it generates, their loader's will do. */
@Patch("jdk.internal.module.Modules")
final class ModulesPatch {
    @Replace
    static Module defineModule(ClassLoader loader, ModuleDescriptor descriptor, URI location) {
        return loader == null ? Object.class.getModule() : loader.getUnnamedModule();
    }
}
