package java.lang;

import java.lang.module.Configuration;
import java.util.List;
import jdk.internal.rtjvm.Unsupported;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Refuses to give or make a layer of modules. */
@Patch("java.lang.ModuleLayer")
final class ModuleLayerPatch {
    @Replace
    static ModuleLayer boot() {
        throw Unsupported.feature("the module system");
    }

    @Replace
    private static void checkConfiguration(Configuration modules, List<ModuleLayer> parents) {
        throw Unsupported.feature("the module system");
    }
}
