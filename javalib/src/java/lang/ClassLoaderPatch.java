package java.lang;

import java.io.File;
import java.nio.ByteBuffer;
import java.security.ProtectionDomain;
import jdk.internal.loader.ClassLoaders;
import jdk.internal.loader.NativeLibrary;
import jdk.internal.misc.Unsafe;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Ties a ClassLoader to the VM's loader. */
@Patch("java.lang.ClassLoader")
final class ClassLoaderPatch {
    /** Flags of {@link #defineClass0}. */
    private static final int NESTMATE = 1;
    private static final int HIDDEN = 2;

    /** The VM's index of this loader, or 0 until the VM has met it. */
    private int vmLoader;

    @Shadow
    private ClassLoader parent;

    @Shadow
    native Object getClassLoadingLock(String name);

    @Shadow
    native Class<?> findLoadedClass(String name);

    @Shadow
    native Class<?> findClass(String name) throws ClassNotFoundException;

    @Shadow
    static native Class<?> findBootstrapClassOrNull(String name);

    @Original("definePackage")
    private native Package definePlainPackage(Class<?> member);

    private static native Class<?> define(
            ClassLoader loader, String name, byte[] bytes, int offset, int length, String source);

    private static native Class<?> defineHidden(
            Class<?> host, byte[] bytes, int offset, int length, boolean nestmate);

    @Replace
    static ClassLoader getSystemClassLoader() {
        return ClassLoaders.systemClassLoader();
    }

    @Replace
    Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> type = findLoadedClass(name);
            if (type == null) {
                type = askParent(name, parent);
            }
            return type == null ? findClass(name) : type;
        }
    }

    /** Null if the parent has no such class. The built-in loaders say so without an exception. */
    private static Class<?> askParent(String name, ClassLoader parent) {
        if (parent == null) {
            return findBootstrapClassOrNull(name);
        }
        if (parent instanceof ClassLoaders.BuiltInLoader builtIn) {
            return builtIn.findClassOrNull(name);
        }
        try {
            return parent.loadClass(name, false);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    @Replace
    static Class<?> defineClass1(ClassLoader loader, String name, byte[] bytes, int offset,
            int length, ProtectionDomain domain, String source) {
        Class<?> type = define(loader, name, bytes, offset, length, source);
        ClassPatch.of(type).domain = domain;
        return type;
    }

    @Replace
    static Class<?> defineClass2(ClassLoader loader, String name, ByteBuffer buffer, int offset,
            int length, ProtectionDomain domain, String source) {
        byte[] bytes = new byte[length];
        buffer.get(offset, bytes);
        return defineClass1(loader, name, bytes, 0, length, domain, source);
    }

    @Replace
    static Class<?> defineClass0(ClassLoader loader, Class<?> host, String name, byte[] bytes,
            int offset, int length, ProtectionDomain domain, boolean initialize, int flags,
            Object classData) {
        Class<?> type = (flags & HIDDEN) == 0
                ? define(loader, name, bytes, offset, length, null)
                : defineHidden(host, bytes, offset, length, (flags & NESTMATE) != 0);
        ClassPatch.of(type).domain = domain;
        ClassPatch.of(type).classData = classData;
        if (initialize) {
            Unsafe.getUnsafe().ensureClassInitialized(type);
        }
        return type;
    }

    @Replace
    Package definePackage(Class<?> member) {
        if ((Object) this instanceof ClassLoaders.BuiltInLoader builtIn) {
            builtIn.describePackageOf(member);
        }
        return definePlainPackage(member);
    }

    @Replace
    private static AssertionStatusDirectives retrieveDirectives() {
        return AssertionRules.fromCommandLine();
    }

    @Replace
    static NativeLibrary loadLibrary(Class<?> caller, File file) {
        return loadLibrary(caller, file.getPath());
    }

    /** The library's own native code is part of the VM, so only a program's request fails. */
    @Replace
    static NativeLibrary loadLibrary(Class<?> caller, String name) {
        if (caller != null && caller.getClassLoader() == null) {
            return null;
        }
        throw new UnsatisfiedLinkError("rtjvm does not support JNI, so it cannot load " + name);
    }
}
