// @collectors incremental
// @no-stress
// @options --clock=virtual -Xss16m
// @stat threads.watcher.max_release_latency_ns <= 20000
// @expect a class with 60000 members: interrupted
// @expect a method of 64000 instructions: interrupted
// @expect a method of 16000 blocks: interrupted
// @expect a method with 4000 locals: interrupted
// @expect walking 20000 frames: interrupted

/** Parsing, linking, verifying and translating one huge thing all let an urgent thread run. */
public class PreemptedLoading {
    static void watchMethod(String name, int locals, String hexCode) throws Throwable {
        Class<?> made = new RawClasses().define(RawClasses.withCode(locals, hexCode + "b1"));
        Preemption.watch(name, () -> made.getMethod("run").invoke(null));
    }

    static void watchAtDepth(int depth) throws Throwable {
        if (depth > 0) {
            watchAtDepth(depth - 1);
        } else {
            Preemption.watch("walking 20000 frames", () -> StackWalker.getInstance().forEach(frame -> {}));
        }
    }

    public static void main(String[] args) throws Throwable {
        byte[] wide = RawClasses.withMembers(30_000);
        Preemption.watch("a class with 60000 members", () -> new RawClasses().define(wide));
        watchMethod("a method of 64000 instructions", 1, "033b".repeat(32_000));
        watchMethod("a method of 16000 blocks", 0, "03990003".repeat(16_000));
        watchMethod("a method with 4000 locals", 4000, "01c43a0f9f" + "03990003".repeat(500));
        watchAtDepth(20_000);
    }
}
