package java.lang;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.Map;
import jdk.internal.loader.ClassLoaders;
import jdk.internal.reflect.ConstantPool;
import jdk.internal.reflect.ConstantPoolPatch;
import jdk.internal.reflect.ReflectionFactory;
import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;
import sun.reflect.generics.repository.ClassRepository;

/** Ties a Class object to the VM's class. Like the object, what it caches is immortal. */
@Patch("java.lang.Class")
final class ClassPatch {
    /** The VM's identifier of the class. The VM makes Class objects and sets nothing else. */
    private int vmClass;

    /** Null for a class of the library or the class path. */
    ProtectionDomain domain;

    private Object[] signers;

    /** One more than what getModifiers returns, or 0 until that is known. */
    private int knownModifiers;

    @Shadow
    Object classData;

    @Shadow
    private Module module;

    @Shadow
    private String name;

    @Shadow
    private String packageName;

    static ClassPatch of(Class<?> type) {
        return (ClassPatch) (Object) type;
    }

    @Shadow
    private native Class<?>[] getInterfaces0();

    @Shadow
    private static native boolean desiredAssertionStatus0(Class<?> type);

    @Replace
    native ClassLoader getClassLoader0();

    @Replace
    native Class<?> getComponentType();

    private native int computeModifiers();

    private native String internedName();

    private native String internedPackageName();

    /** False if {@link #getClassLoader0} would return null, or would have to make the loader. */
    private native boolean hasLoaderObject();

    /** The folder or jar of the class path that the class came from, or null. */
    private native String classPathEntry();

    @Original("desiredAssertionStatus")
    private native boolean assertionStatusFromLoader();

    @Original("descriptorString")
    private native String descriptorUnlessArray();

    @Replace
    private String initClassName() {
        name = internedName();
        return name;
    }

    @Replace
    String getPackageName() {
        if (packageName == null) {
            packageName = internedPackageName();
        }
        return packageName;
    }

    @Replace
    int getModifiers() {
        if (knownModifiers == 0) {
            knownModifiers = computeModifiers() + 1;
        }
        return knownModifiers - 1;
    }

    @Replace
    Class<?> componentType() {
        return getComponentType();
    }

    @Replace
    String descriptorString() {
        Class<?> component = getComponentType();
        return component == null ? descriptorUnlessArray() : "[" + component.descriptorString();
    }

    @Replace
    Module getModule() {
        ClassLoader loader = getClassLoader0();
        if (loader != null) {
            return loader.getUnnamedModule();
        }
        if (module == null) {
            module = ModulePatch.named(LibraryImage.moduleOf(getPackageName()));
        }
        return module;
    }

    @Replace
    boolean desiredAssertionStatus() {
        return hasLoaderObject()
                ? assertionStatusFromLoader()
                : desiredAssertionStatus0((Class<?>) (Object) this);
    }

    @Replace
    private ProtectionDomain getProtectionDomain0() {
        String entry = domain == null ? classPathEntry() : null;
        return entry == null ? domain : ClassLoaders.domainOf(entry);
    }

    @Replace
    Object[] getSigners() {
        return signers == null ? null : signers.clone();
    }

    @Replace
    void setSigners(Object[] newSigners) {
        signers = newSigners;
    }

    @Replace
    ConstantPool getConstantPool() {
        return ConstantPoolPatch.of((Class<?>) (Object) this);
    }

    @Replace
    private Class<?>[] getInterfaces(boolean copy) {
        return getInterfaces0();
    }

    @Replace
    private static ReflectionFactory getReflectionFactory() {
        return ReflectionFactory.getReflectionFactory();
    }

    @Shadow
    @Immortal
    native String getSimpleName();

    @Shadow
    @Immortal
    native String getCanonicalName();

    @Shadow
    @Immortal
    private native ClassRepository getGenericInfo();

    @Shadow
    @Immortal
    native Object[] getEnumConstantsShared();

    @Shadow
    @Immortal
    native Map<String, ?> enumConstantDirectory();

    @Shadow
    @Immortal
    private native Field[] privateGetDeclaredFields(boolean publicOnly);

    @Shadow
    @Immortal
    private native Field[] privateGetPublicFields();

    @Shadow
    @Immortal
    private native Method[] privateGetDeclaredMethods(boolean publicOnly);

    @Shadow
    @Immortal
    private native Method[] privateGetPublicMethods();

    @Shadow
    @Immortal
    private native Constructor<?>[] privateGetDeclaredConstructors(boolean publicOnly);
}
