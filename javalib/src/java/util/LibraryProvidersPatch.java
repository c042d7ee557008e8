package java.util;

import jdk.internal.module.ServicesCatalog.ServiceProvider;
import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Finds the library's providers in the lists that the build made from its modules. */
@Patch("java.util.ServiceLoader$ModuleServicesLookupIterator")
final class LibraryProvidersPatch {
    @Shadow
    ServiceLoaderPatch this$0;

    @Replace
    private Iterator<ServiceProvider> iteratorFor(ClassLoader loader) {
        List<ServiceProvider> providers = new ArrayList<>();
        if (loader == null) {
            // Any of the library's modules will do, as they share one loader.
            for (String name : LibraryImage.words("META-INF/providers/" + this$0.serviceName)) {
                providers.add(new ServiceProvider(Object.class.getModule(), name));
            }
        }
        return providers.iterator();
    }
}
