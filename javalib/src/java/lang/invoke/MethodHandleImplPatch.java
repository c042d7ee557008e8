package java.lang.invoke;

import java.lang.invoke.VarHandle.AccessMode;
import java.lang.reflect.Array;
import java.util.List;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** The combinators that steer control. Their callers have checked and aligned the types. */
@Patch("java.lang.invoke.MethodHandleImpl")
final class MethodHandleImplPatch {
    @Shadow
    @Immortal
    static native MethodHandle getConstantHandle(int which);

    @Shadow
    @Immortal
    static native MethodHandle fakeMethodHandleInvoke(MemberName method);

    @Replace
    static MethodHandle makePairwiseConvert(
            MethodHandle target, MethodType type, boolean strict, boolean unused) {
        return new AdaptedHandle(type, new ConvertingBody(target, type, !strict));
    }

    @Replace
    static MethodHandle makeVarargsCollector(MethodHandle target, Class<?> arrayType) {
        return new VarargsHandle(target.asFixedArity(), arrayType);
    }

    @Replace
    static MethodHandle makeWrappedMember(MethodHandle target, MemberName member, boolean special) {
        return target;
    }

    @Replace
    static MethodHandle makeArrayElementAccessor(
            Class<?> arrayType, MethodHandleImpl.ArrayAccess access) {
        VarHandle element = MethodHandles.arrayElementVarHandle(arrayType);
        if (access == MethodHandleImpl.ArrayAccess.LENGTH) {
            return new AdaptedHandle(MethodType.methodType(int.class, arrayType),
                    arguments -> Array.getLength(arguments[0]));
        }
        return element.toMethodHandle(
                access == MethodHandleImpl.ArrayAccess.GET ? AccessMode.GET : AccessMode.SET);
    }

    @Replace
    static MethodHandle throwException(MethodType type) {
        return new AdaptedHandle(type, arguments -> {
            throw (Throwable) arguments[0];
        });
    }

    @Replace
    static MethodHandle makeGuardWithTest(
            MethodHandle test, MethodHandle target, MethodHandle fallback) {
        return new AdaptedHandle(target.type(), arguments -> {
            boolean passes = (Boolean) Body.of(test).call(arguments);
            return Body.of(passes ? target : fallback).call(arguments);
        });
    }

    @Replace
    static MethodHandle makeTableSwitch(
            MethodType type, MethodHandle fallback, MethodHandle[] cases) {
        return new AdaptedHandle(type, arguments -> {
            int key = (Integer) arguments[0];
            return Body.of(key >= 0 && key < cases.length ? cases[key] : fallback).call(arguments);
        });
    }

    @Replace
    static MethodHandle makeGuardWithCatch(
            MethodHandle target, Class<? extends Throwable> caught, MethodHandle handler) {
        return new AdaptedHandle(target.type(), arguments -> {
            try {
                return Body.of(target).call(arguments);
            } catch (Throwable e) {
                if (!caught.isInstance(e)) {
                    throw e;
                }
                return Body.of(handler).call(Arguments.splice(arguments, 0, 0, e));
            }
        });
    }

    @Replace
    static MethodHandle makeTryFinally(
            MethodHandle target, MethodHandle cleanup, Class<?> result, List<Class<?>> parameters) {
        return new AdaptedHandle(target.type(), arguments -> {
            Throwable thrown = null;
            Object value = Arguments.zero(result);
            try {
                value = Body.of(target).call(arguments);
            } catch (Throwable e) {
                thrown = e;
            }
            value = Body.of(cleanup).call(result == void.class
                    ? Arguments.splice(arguments, 0, 0, thrown)
                    : Arguments.splice(arguments, 0, 0, thrown, value));
            if (thrown != null) {
                throw thrown;
            }
            return value;
        });
    }

    @Replace
    static MethodHandle makeLoop(Class<?> result, List<Class<?>> parameters,
            List<MethodHandle> starts, List<MethodHandle> steps, List<MethodHandle> tests,
            List<MethodHandle> ends) {
        return new AdaptedHandle(MethodType.methodType(result, parameters),
                new LoopBody(starts, steps, tests, ends));
    }
}
