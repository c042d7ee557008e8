package java.lang;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Works the message out for each use, since the current area may not outlive the exception. */
@Patch("java.lang.NullPointerException")
final class NullPointerExceptionPatch extends RuntimeException {
    @Shadow
    private static final long serialVersionUID = 0;

    private static final int HAS_FIRST_TRACE = 1;

    @Shadow
    private transient int extendedMessageState;

    @Shadow
    private transient String extendedMessage;

    @Replace
    @Override
    public String getMessage() {
        String given = super.getMessage();
        if (given != null) {
            return given;
        }
        return extendedMessageState == HAS_FIRST_TRACE ? getExtendedNPEMessage() : extendedMessage;
    }

    @Shadow
    private native String getExtendedNPEMessage();
}
