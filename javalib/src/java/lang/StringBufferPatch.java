package java.lang;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** Does not remember its last string, which may be in a scope that the buffer outlives. */
@Patch("java.lang.StringBuffer")
final class StringBufferPatch {
    @Override
    @Replace
    public synchronized String toString() {
        return ((AbstractStringBuilder) (Object) this).substring(0);
    }
}
