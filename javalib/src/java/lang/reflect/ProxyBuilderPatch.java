package java.lang.reflect;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import jdk.internal.access.JavaLangAccess;
import jdk.internal.access.SharedSecrets;
import jdk.internal.loader.BootLoader;
import jdk.internal.loader.ClassLoaderValue;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Puts a proxy class in its loader's own module, under the name that it has on OpenJDK. */
@Patch("java.lang.reflect.Proxy$ProxyBuilder")
final class ProxyBuilderPatch {
    /** The package of each loader's public proxies. */
    private static final ClassLoaderValue<String> PACKAGES = new ClassLoaderValue<>();

    @Shadow
    private static AtomicLong nextUniqueNumber;

    @Shadow
    private static AtomicInteger counter;

    @Shadow
    private static ClassLoaderValue<Boolean> reverseProxyCache;

    @Replace
    private static Module getDynamicModule(ClassLoader loader) {
        return loader == null ? BootLoader.getUnnamedModule() : loader.getUnnamedModule();
    }

    @Replace
    private static Class<?> defineProxyClass(Module module, List<Class<?>> interfaces) {
        ClassLoader loader = module.getClassLoader();
        String confinedTo = null;
        for (Class<?> each : interfaces) {
            if (!Modifier.isPublic(each.getModifiers())) {
                confinedTo = each.getPackageName();
            }
        }
        String packageName = confinedTo == null ? publicPackage(loader) : confinedTo;
        int access = confinedTo == null ? Modifier.PUBLIC | Modifier.FINAL : Modifier.FINAL;
        String name = (packageName.isEmpty() ? "" : packageName + ".")
                + "$Proxy" + nextUniqueNumber.getAndIncrement();

        byte[] code = ProxyGenerator.generateProxyClass(loader, name, interfaces, access);
        JavaLangAccess lang = SharedSecrets.getJavaLangAccess();
        try {
            Class<?> type = lang.defineClass(loader, name, code, null, "__dynamic_proxy__");
            reverseProxyCache.sub(type).putIfAbsent(loader, true);
            return type;
        } catch (ClassFormatError tooLarge) {
            throw new IllegalArgumentException(tooLarge.toString());
        }
    }

    private static String publicPackage(ClassLoader loader) {
        return PACKAGES.computeIfAbsent(
                loader, (owner, key) -> "jdk.proxy" + counter.incrementAndGet());
    }
}
