package java.lang;

import jdk.internal.rtjvm.LibraryImage;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Makes elements from the VM's packed frames. */
@Patch("java.lang.StackTraceElement")
final class StackTraceElementPatch {
    @Shadow
    private static final byte BUILTIN_CLASS_LOADER = 1;

    @Shadow
    private String classLoaderName;

    @Shadow
    private String moduleName;

    @Shadow
    private byte format;

    static StackTraceElement[] of(long[] frames) {
        StackTraceElement[] elements = new StackTraceElement[frames.length];
        for (int i = 0; i < frames.length; i++) {
            elements[i] = of(frames[i]);
        }
        return elements;
    }

    static StackTraceElement of(long frame) {
        Class<?> type = Frames.declaringClass(frame);
        StackTraceElement element = new StackTraceElement(type.getName(), Frames.methodName(frame),
                Frames.fileName(frame), Frames.lineNumber(frame));
        StackTraceElementPatch fields = (StackTraceElementPatch) (Object) element;
        if (Frames.isInLibrary(frame)) {
            fields.moduleName = LibraryImage.moduleOf(type.getPackageName());
        } else if (Frames.isOnClassPath(frame)) {
            fields.classLoaderName = "app";
            fields.format = BUILTIN_CLASS_LOADER;
        } else {
            fields.classLoaderName = type.getClassLoader().name();
        }
        return element;
    }
}
