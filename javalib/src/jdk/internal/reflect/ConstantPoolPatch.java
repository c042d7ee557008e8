package jdk.internal.reflect;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Gives the annotation parser a class's constants. The natives take the Class as their pool. */
@Patch(value = "jdk.internal.reflect.ConstantPool", replacesInitializer = true)
public final class ConstantPoolPatch {
    @Shadow
    private Object constantPoolOop;

    private ConstantPoolPatch() {}

    /** The constant pool of a class. */
    public static ConstantPool of(Class<?> type) {
        ConstantPool pool = new ConstantPool();
        ((ConstantPoolPatch) (Object) pool).constantPoolOop = type;
        return pool;
    }
}
