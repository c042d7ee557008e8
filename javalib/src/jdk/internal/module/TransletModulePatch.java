package jdk.internal.module;

import java.lang.module.ModuleDescriptor;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Leaves the classes compiled from an XSLT style sheet in their loader's own module. */
@Patch("com.sun.org.apache.xalan.internal.xsltc.trax.TemplatesImpl")
final class TransletModulePatch {
    @Replace
    private Module createModule(ModuleDescriptor descriptor, ClassLoader loader) {
        return loader.getUnnamedModule();
    }
}
