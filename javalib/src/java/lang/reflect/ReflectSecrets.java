package java.lang.reflect;

import jdk.internal.access.SharedSecrets;

/** SharedSecrets initialises this class to get its JavaLangReflectAccess. */
final class ReflectSecrets {
    static {
        SharedSecrets.setJavaLangReflectAccess(new ReflectAccess());
    }

    private ReflectSecrets() {}
}
