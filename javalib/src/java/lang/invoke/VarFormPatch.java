package java.lang.invoke;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Nothing reads a form, so it is left empty. */
@Patch("java.lang.invoke.VarForm")
final class VarFormPatch {
    @Replace
    VarFormPatch(Class<?> handle, Class<?> receiver, Class<?> value, Class<?>... coordinates) {}
}
