package jdk.internal.reflect;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Hides the fields that the VM relies on, without building tables at start-up. */
@Patch(value = "jdk.internal.reflect.Reflection", replacesInitializer = true)
final class ReflectionPatch {
    @Replace
    static Field[] filterFields(Class<?> owner, Field[] fields) {
        if (owner == Class.class) {
            return staticOnly(fields); // Serialization reads two of them.
        }
        boolean hidden = owner == ClassLoader.class
                || owner == Module.class
                || owner.getClassLoader() == null && AccessibleObject.class.isAssignableFrom(owner);
        return hidden ? new Field[0] : fields;
    }

    private static Field[] staticOnly(Field[] fields) {
        List<Field> kept = new ArrayList<>();
        for (Field field : fields) {
            if (Modifier.isStatic(field.getModifiers())) {
                kept.add(field);
            }
        }
        return kept.toArray(new Field[0]);
    }

    @Replace
    static Method[] filterMethods(Class<?> owner, Method[] methods) {
        return methods;
    }

    @Replace
    static void registerFieldsToFilter(Class<?> owner, Set<String> names) {}

    @Replace
    static void registerMethodsToFilter(Class<?> owner, Set<String> names) {}

    /** The VM finds a caller behind reflective calls, so no method needs special treatment. */
    @Replace
    static boolean isCallerSensitive(Method method) {
        return false;
    }

    @Replace
    static boolean verifyModuleAccess(Module caller, Class<?> owner) {
        return true;
    }
}
