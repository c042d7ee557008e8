package java.util;

import java.nio.charset.StandardCharsets;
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
        byte[] list = loader == null
                ? LibraryImage.read("META-INF/providers/" + this$0.serviceName)
                : null;
        if (list != null) {
            StringTokenizer names = new StringTokenizer(new String(list, StandardCharsets.UTF_8));
            while (names.hasMoreTokens()) {
                providers.add(new ServiceProvider(Object.class.getModule(), names.nextToken()));
            }
        }
        return providers.iterator();
    }
}
