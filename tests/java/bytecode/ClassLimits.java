// @collectors incremental
// @no-stress
// @expect 1000 superclasses: fine
// @expect 1001 superclasses: java.lang.LinkageError: the hierarchy of C1000 is more than 1000 levels deep
// @expect 10000 superinterfaces: fine
// @expect 10001 superinterfaces: java.lang.LinkageError: class More has more than 10000 superinterfaces
// @expect largest frame: fine
// @expect larger frame: java.lang.VerifyError: the frame of Made.run exceeds rtjvm's limit of 65535 slots
// @expect longest code: fine
// @expect longer code: java.lang.ClassFormatError
// @expect 8 nested subroutines: fine
// @expect 30 nested subroutines: java.lang.VerifyError: The method is too complex: verifying it exceeds the work limit
// @expect many large reference maps: java.lang.VerifyError: The method is too complex: translating it exceeds the memory limit

import java.io.IOException;

/** Class files at and past the limits of docs/limits.md. */
public class ClassLimits {
    static final String RETURN = "b1";

    static void report(String label, Show.Action action) {
        try {
            action.run();
            System.out.println(label + ": fine");
        } catch (ClassFormatError refusal) {
            System.out.println(label + ": " + refusal.getClass().getName());
        } catch (Throwable thrown) {
            Throwable refusal = thrown.getCause() != null ? thrown.getCause() : thrown;
            System.out.println(label + ": " + refusal.toString().split(" \\(in ")[0]);
        }
    }

    static void runMethod(String label, int locals, String hexCode) {
        report(label, () -> new RawClasses().define(RawClasses.withCode(locals, hexCode))
                .getMethod("run").invoke(null));
    }

    /** Each one calls the next twice, so the innermost has 2 to the power of depth contexts. */
    static String nestedSubroutines(int depth) {
        StringBuilder code = new StringBuilder("a80004" + RETURN);
        for (int local = 0; local < depth; local++) {
            code.append("3a%1$02x a80008 a80005 a9%1$02x".formatted(local));
        }
        return code.append("3a%1$02x a9%1$02x".formatted(depth)).toString().replace(" ", "");
    }

    public static void main(String[] args) throws IOException {
        RawClasses loader = new RawClasses();
        loader.define(RawClasses.subclass("C0", "java/lang/Object"));
        report("1000 superclasses", () -> {
            for (int i = 1; i < 1000; i++) {
                loader.define(RawClasses.subclass("C" + i, "C" + (i - 1)));
            }
        });
        report("1001 superclasses", () -> loader.define(RawClasses.subclass("C1000", "C999")));
        for (int i = 0; i <= 10_000; i++) {
            loader.define(RawClasses.emptyInterface("I" + i));
        }
        report("10000 superinterfaces", () -> loader.define(RawClasses.implementing("Most", 10_000)));
        report("10001 superinterfaces", () -> loader.define(RawClasses.implementing("More", 10_001)));
        runMethod("largest frame", 65532, RETURN);
        runMethod("larger frame", 65533, RETURN);
        runMethod("longest code", 0, "00".repeat(65534) + RETURN);
        runMethod("longer code", 0, "00".repeat(65535) + RETURN);
        runMethod("8 nested subroutines", 9, nestedSubroutines(8));
        runMethod("30 nested subroutines", 31, nestedSubroutines(30));
        // Null in the last local, then local 0 holds by turns a reference and an int.
        runMethod("many large reference maps", 65000, "01c43afde7" + "014b033b".repeat(9000) + RETURN);
    }
}
