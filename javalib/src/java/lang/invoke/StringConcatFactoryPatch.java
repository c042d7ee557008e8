package java.lang.invoke;

import java.util.List;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** For direct calls, and for the unusual sites that the VM does not link itself. */
@Patch("java.lang.invoke.StringConcatFactory")
final class StringConcatFactoryPatch {
    /** A null piece stands for the next argument. */
    @Replace
    private static MethodHandle generateMHInlineCopy(MethodType type, List<String> pieces) {
        return new AdaptedHandle(type.changeReturnType(String.class), arguments -> {
            StringBuilder text = new StringBuilder();
            int next = 0;
            for (String piece : pieces) {
                text.append(piece != null ? piece : arguments[next++]);
            }
            return text.toString();
        });
    }
}
