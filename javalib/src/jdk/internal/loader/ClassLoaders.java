package jdk.internal.loader;

import java.io.IOException;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.Enumeration;
import jdk.internal.rtjvm.SystemProperties;

/** The built-in class loaders. The VM does their loading, and needs these objects only if asked. */
public final class ClassLoaders {
    private static final ClassLoader PLATFORM = new PlatformClassLoader();
    private static final AppClassLoader APPLICATION = new AppClassLoader(PLATFORM);

    private static ClassLoader system = APPLICATION;
    private static String systemLoaderName = SystemProperties.initial("java.system.class.loader");

    private ClassLoaders() {}

    /** The parent of the application's loader. It sees the library, and defines nothing. */
    public static ClassLoader platformClassLoader() {
        return PLATFORM;
    }

    /** The loader of the class path. */
    public static ClassLoader appClassLoader() {
        return APPLICATION;
    }

    /** The application's loader, or the child of it that java.system.class.loader names. */
    public static ClassLoader systemClassLoader() {
        if (systemLoaderName != null) {
            String name = systemLoaderName;
            systemLoaderName = null;
            try {
                system = (ClassLoader) Class.forName(name, false, APPLICATION)
                        .getDeclaredConstructor(ClassLoader.class)
                        .newInstance(APPLICATION);
            } catch (ReflectiveOperationException e) {
                throw new Error("cannot make the system class loader " + name, e);
            }
        }
        return system;
    }

    /** The domain of the classes in one folder or jar of the class path. */
    public static ProtectionDomain domainOf(String entry) {
        return ClassPathEntry.at(entry).domain();
    }

    /** One of the classes that a built-in loader has defined in a package, or null. */
    static Class<?> anyClassIn(ClassLoader loader, String packageName) {
        for (Class<?> type : classesOf(loader)) {
            if (type.getPackageName().equals(packageName)) {
                return type;
            }
        }
        return null;
    }

    /** The classes that a loader has defined so far. */
    static native Class<?>[] classesOf(ClassLoader loader);

    private static native void bindApplicationLoader(ClassLoader loader);

    private static native Class<?> findBuiltIn(boolean onClassPath, String name);

    /** A loader that needs no lock and no Java code to find a class. */
    public abstract static class BuiltInLoader extends ClassLoader {
        static {
            registerAsParallelCapable();
        }

        BuiltInLoader(String name, ClassLoader parent) {
            super(name, parent);
        }

        /** As loadClass, but a missing class costs no exception. */
        public abstract Class<?> findClassOrNull(String name);

        /** Defines a class's package from the manifest of its jar, if that is still to do. */
        public void describePackageOf(Class<?> member) {}

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return findClass(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            Class<?> type = findClassOrNull(name);
            if (type == null) {
                throw new ClassNotFoundException(name);
            }
            return type;
        }
    }

    private static final class PlatformClassLoader extends BuiltInLoader {
        static {
            registerAsParallelCapable();
        }

        PlatformClassLoader() {
            super("platform", null);
        }

        @Override
        public Class<?> findClassOrNull(String name) {
            return findBuiltIn(false, name);
        }
    }

    private static final class AppClassLoader extends BuiltInLoader {
        static {
            registerAsParallelCapable();
        }

        AppClassLoader(ClassLoader parent) {
            super("app", parent);
            bindApplicationLoader(this);
        }

        @Override
        public Class<?> findClassOrNull(String name) {
            return findBuiltIn(true, name);
        }

        @Override
        protected URL findResource(String name) {
            return ClassPathEntry.RESOURCES.findResource(name, false);
        }

        @Override
        protected Enumeration<URL> findResources(String name) throws IOException {
            return ClassPathEntry.RESOURCES.findResources(name, false);
        }

        @Override
        public synchronized void describePackageOf(Class<?> member) {
            String name = member.getPackageName();
            if (name.isEmpty() || getDefinedPackage(name) != null) {
                return;
            }
            ClassPathEntry.PackageFacts facts = ClassPathEntry.factsAbout(member);
            definePackage(name, facts.get("Specification-Title"),
                    facts.get("Specification-Version"), facts.get("Specification-Vendor"),
                    facts.get("Implementation-Title"), facts.get("Implementation-Version"),
                    facts.get("Implementation-Vendor"), facts.sealBase());
        }

        @Override
        @Deprecated
        protected Package getPackage(String name) {
            Class<?> member = anyClassIn(this, name);
            return member == null ? super.getPackage(name) : member.getPackage();
        }

        @Override
        protected Package[] getPackages() {
            for (Class<?> member : classesOf(this)) {
                describePackageOf(member);
            }
            return super.getPackages();
        }
    }
}
