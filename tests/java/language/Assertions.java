// @options -ea -da:Assertions$Quiet
// @stderr java.lang.AssertionError

/** Assertions follow the status of their top-level class, and carry their detail. */
public class Assertions {
    static class Quiet {
        static boolean check() {
            assert false : "nested";
            return true;
        }
    }

    interface WithDefault {
        static boolean check(long detail) {
            assert detail < 0 : detail;
            return true;
        }
    }

    static boolean check(Object detail) {
        assert detail == null : detail;
        return true;
    }

    public static void main(String[] args) {
        Show.value("holds", () -> check(null));
        Show.value("with a cause", () -> check(new Error("cause")));
        Show.value("nested", Quiet::check);
        Show.value("in an interface", () -> WithDefault.check(5));
        Show.value("library", String.class::desiredAssertionStatus);
        Show.value("switched off", Quiet.class::desiredAssertionStatus);
        assert args.length > 0;
    }
}
