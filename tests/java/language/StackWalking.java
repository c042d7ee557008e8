import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.stream.Stream;

/** StackWalker sees the frames that a stack trace does, even of methods that have been inlined. */
public class StackWalking {
    static final StackWalker CLASSES = StackWalker.getInstance(Option.RETAIN_CLASS_REFERENCE);

    static final class Asker {
        static Class<?> caller() {
            return CLASSES.getCallerClass();
        }
    }

    public static List<String> frames() {
        return StackWalker.getInstance().walk(frames -> frames.map(StackFrame::toString).toList());
    }

    static StackFrame frame(int skipped) {
        return CLASSES.walk(frames -> frames.skip(skipped).findFirst()).orElseThrow();
    }

    static int lineIf(boolean asks) {
        return asks ? frame(2).getLineNumber() : 0;
    }

    static int small(boolean asks) {
        return lineIf(asks);
    }

    static long depth(int more) {
        return more > 0 ? depth(more - 1) : CLASSES.walk(Stream::count);
    }

    public static void main(String[] args) {
        Show.value("through a lambda", () -> frames());
        Show.value("through reflection", () -> StackWalking.class.getMethod("frames").invoke(null));
        StackFrame own = frame(0);
        System.out.println(List.of(own.getDeclaringClass(), own.getMethodType(), own.getDescriptor(),
                own.getByteCodeIndex(), own.getFileName(), own.isNativeMethod()));
        Show.value("caller", () -> Asker.caller());
        Show.value("caller of a method reference", Asker::caller);
        Show.thrown("no caller", () -> StackWalker.getInstance().getCallerClass());
        Show.thrown("no class",
                () -> StackWalker.getInstance().walk(Stream::findFirst).get().getDeclaringClass());
        Show.thrown("stream escapes", () -> CLASSES.walk(frames -> frames).count());
        System.out.println(depth(1500));
        int sum = 0;
        for (int i = 1; i <= 30_000; i++) {
            sum += small(i % 10_000 == 0);
        }
        System.out.println(sum);
    }
}
