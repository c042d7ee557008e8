package java.lang;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Walks a snapshot of the stack. */
@Patch("java.lang.StackWalker")
final class StackWalkerPatch {
    /** Frames.capture, callersFrames and the public method. */
    private static final int OWN_FRAMES = 3;

    @Shadow
    native boolean hasOption(Option option);

    @Replace
    <T> T walk(Function<? super Stream<StackFrame>, ? extends T> function) {
        Objects.requireNonNull(function);
        try (Stream<StackFrame> frames = callersFrames().stream()) {
            return function.apply(frames);
        }
    }

    @Replace
    void forEach(Consumer<? super StackFrame> action) {
        callersFrames().forEach(action);
    }

    @Replace
    Class<?> getCallerClass() {
        if (!hasOption(Option.RETAIN_CLASS_REFERENCE)) {
            throw new UnsupportedOperationException(
                    "This stack walker does not have RETAIN_CLASS_REFERENCE access");
        }
        Class<?> caller = Frames.callerOfCaller();
        if (caller == null) {
            throw new IllegalCallerException("no caller");
        }
        return caller;
    }

    private List<StackFrame> callersFrames() {
        boolean showsClasses = hasOption(Option.RETAIN_CLASS_REFERENCE);
        boolean showsReflection =
                hasOption(Option.SHOW_REFLECT_FRAMES) || hasOption(Option.SHOW_HIDDEN_FRAMES);
        long[] frames = Frames.capture();
        List<StackFrame> shown = new ArrayList<>(frames.length);
        for (int i = OWN_FRAMES; i < frames.length; i++) {
            if (showsReflection || !Frames.isReflection(frames[i])) {
                shown.add(new WalkedFrame(frames[i], showsClasses));
            }
        }
        return shown;
    }
}
