package java.lang;

import java.lang.invoke.MethodType;

/** A frame that a {@link StackWalker} hands out. */
final class WalkedFrame implements StackWalker.StackFrame {
    private final long frame;
    private final boolean showsClass;

    WalkedFrame(long frame, boolean showsClass) {
        this.frame = frame;
        this.showsClass = showsClass;
    }

    @Override
    public String getClassName() {
        return Frames.declaringClass(frame).getName();
    }

    @Override
    public String getMethodName() {
        return Frames.methodName(frame);
    }

    @Override
    public Class<?> getDeclaringClass() {
        if (!showsClass) {
            throw new UnsupportedOperationException("No access to RETAIN_CLASS_REFERENCE");
        }
        return Frames.declaringClass(frame);
    }

    @Override
    public MethodType getMethodType() {
        ClassLoader loader = getDeclaringClass().getClassLoader();
        return MethodType.fromMethodDescriptorString(getDescriptor(), loader);
    }

    @Override
    public String getDescriptor() {
        return Frames.descriptor(frame);
    }

    @Override
    public int getByteCodeIndex() {
        return Frames.bytecodeIndex(frame);
    }

    @Override
    public String getFileName() {
        return Frames.fileName(frame);
    }

    @Override
    public int getLineNumber() {
        return Frames.lineNumber(frame);
    }

    @Override
    public boolean isNativeMethod() {
        return getByteCodeIndex() < 0;
    }

    @Override
    public StackTraceElement toStackTraceElement() {
        return StackTraceElementPatch.of(frame);
    }

    @Override
    public String toString() {
        return toStackTraceElement().toString();
    }
}
