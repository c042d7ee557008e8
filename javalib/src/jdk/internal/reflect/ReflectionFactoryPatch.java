package jdk.internal.reflect;

import java.lang.reflect.Constructor;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Makes every reflective call native. Generated accessors pay only under a JIT compiler. */
@Patch("jdk.internal.reflect.ReflectionFactory")
final class ReflectionFactoryPatch {
    @Shadow
    native Constructor<?> newConstructor(Class<?> owner, Class<?>[] parameters,
            Class<?>[] exceptions, int modifiers, int slot, String signature, byte[] annotations,
            byte[] parameterAnnotations);

    @Shadow
    native void setConstructorAccessor(Constructor<?> constructor, ConstructorAccessor accessor);

    @Replace
    private static void checkInitted() {}

    @Replace
    static int inflationThreshold() {
        return Integer.MAX_VALUE;
    }

    @Replace
    private Constructor<?> generateConstructor(Class<?> type, Constructor<?> inherited) {
        Constructor<?> result = newConstructor(inherited.getDeclaringClass(),
                inherited.getParameterTypes(), inherited.getExceptionTypes(),
                inherited.getModifiers(), -1, null, null, null);
        setConstructorAccessor(result, new InheritedConstructorAccessor(type, inherited));
        result.setAccessible(true);
        return result;
    }
}
