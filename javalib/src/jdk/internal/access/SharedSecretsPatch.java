package jdk.internal.access;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Fetches on first use the secrets that the JDK's boot sequence would have handed in. */
@Patch(value = "jdk.internal.access.SharedSecrets", replacesInitializer = true)
final class SharedSecretsPatch {
    @Shadow
    private static JavaLangAccess javaLangAccess;

    @Shadow
    private static JavaLangRefAccess javaLangRefAccess;

    @Shadow
    private static JavaLangReflectAccess javaLangReflectAccess;

    @Replace
    static JavaLangAccess getJavaLangAccess() {
        if (javaLangAccess == null) {
            initialize("java.lang.LangSecrets");
        }
        return javaLangAccess;
    }

    @Replace
    static JavaLangRefAccess getJavaLangRefAccess() {
        if (javaLangRefAccess == null) {
            initialize("java.lang.ref.RefSecrets");
        }
        return javaLangRefAccess;
    }

    @Replace
    static JavaLangReflectAccess getJavaLangReflectAccess() {
        if (javaLangReflectAccess == null) {
            initialize("java.lang.reflect.ReflectSecrets");
        }
        return javaLangReflectAccess;
    }

    @Replace
    private static void ensureClassInitialized(Class<?> type) {
        initialize(type.getName());
    }

    private static void initialize(String name) {
        try {
            Class.forName(name, true, null);
        } catch (ClassNotFoundException e) {
            throw new InternalError(e);
        }
    }
}
