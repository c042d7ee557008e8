package jdk.internal.module;

import java.lang.module.ModuleFinder;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Refuses to look for the platform's modules. */
@Patch("jdk.internal.module.SystemModuleFinders")
final class SystemModuleFindersPatch {
    @Replace
    static ModuleFinder ofSystem() {
        throw Unsupported.feature("the module system");
    }
}
