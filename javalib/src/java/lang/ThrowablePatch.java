package java.lang;

import java.io.IOException;
import java.io.ObjectOutputStream;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Expands the stack trace afresh for each use. A throwable that kept the result could not be
 * printed from inside a scope that it outlives.
 */
@Patch("java.lang.Throwable")
final class ThrowablePatch {
    @Shadow
    private static StackTraceElement[] UNASSIGNED_STACK;

    @Shadow
    private Object backtrace;

    @Shadow
    private StackTraceElement[] stackTrace;

    @Replace
    private StackTraceElement[] getOurStackTrace() {
        StackTraceElement[] given = stackTrace;
        if (given != null && given != UNASSIGNED_STACK) {
            return given;
        }
        return backtrace == null ? UNASSIGNED_STACK : StackTraceElementPatch.of((long[]) backtrace);
    }

    @Replace
    private synchronized void writeObject(ObjectOutputStream out) throws IOException {
        if (backtrace != null) {
            stackTrace = getOurStackTrace();
        }
        writeFields(out);
    }

    @Original("writeObject")
    private native void writeFields(ObjectOutputStream out) throws IOException;
}
