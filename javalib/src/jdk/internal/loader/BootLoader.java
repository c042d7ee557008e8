package jdk.internal.loader;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import jdk.internal.access.SharedSecrets;
import jdk.internal.rtjvm.LibraryImage;

/** The classes, resources and packages of the library, whose class loader is null. */
public final class BootLoader {
    private BootLoader() {}

    /** What a ClassLoader object would keep for the library. */
    private static final class State extends ClassLoader {
        static final State INSTANCE = new State();

        final ConcurrentHashMap<?, ?> values = new ConcurrentHashMap<>();

        State() {
            super(null);
        }
    }

    /** java.base, for the library has no class outside its named modules. */
    public static Module getUnnamedModule() {
        return Object.class.getModule();
    }

    /** The map behind ClassLoaderValue. */
    public static ConcurrentHashMap<?, ?> getClassLoaderValueMap() {
        return State.INSTANCE.values;
    }

    /** There is no boot class path to append to. */
    public static boolean hasClassPath() {
        return false;
    }

    /** Does nothing: the library's native code is part of the VM. */
    public static void loadLibrary(String name) {}

    /** The library's class of that name, or null. */
    public static Class<?> loadClassOrNull(String name) {
        return SharedSecrets.getJavaLangAccess().findBootstrapClassOrNull(name);
    }

    /** The library's class of that name, or null. */
    public static Class<?> loadClass(Module module, String name) {
        return loadClassOrNull(name);
    }

    /** A resource that the library's own code asks for, or null. */
    public static URL findResource(String module, String name) throws IOException {
        return LibraryImage.locate(name);
    }

    /** A resource that the library's own code asks for, or null. */
    public static InputStream findResourceAsStream(String module, String name) throws IOException {
        return LibraryImage.open(name);
    }

    /** A resource that a class loader asks for, or null. Only class files are not encapsulated. */
    public static URL findResource(String name) {
        return name.endsWith(".class") ? LibraryImage.locate(name) : null;
    }

    /** The one resource that {@link #findResource(String)} finds, or none. */
    public static Enumeration<URL> findResources(String name) throws IOException {
        URL url = findResource(name);
        return Collections.enumeration(url == null ? List.of() : List.of(url));
    }

    /** The package of a library class. */
    public static Package definePackage(Class<?> member) {
        return define(member.getPackageName());
    }

    /** Null if no class of that package has been loaded. */
    public static Package getDefinedPackage(String name) {
        return ClassLoaders.anyClassIn(null, name) == null ? null : define(name);
    }

    /** The packages from which classes have been loaded. */
    public static Stream<Package> packages() {
        return Stream.of(ClassLoaders.classesOf(null))
                .map(Class::getPackageName)
                .distinct()
                .map(BootLoader::define);
    }

    private static Package define(String name) {
        return SharedSecrets.getJavaLangAccess()
                .definePackage(State.INSTANCE, name, moduleOf(name));
    }

    private static Module moduleOf(String packageName) {
        return ModuleLayer.boot().findModule(LibraryImage.moduleOf(packageName)).orElseThrow();
    }
}
