/** Selection among default, static and private interface methods. */
public class DefaultMethods {
    interface Root {
        default String name() {
            return "root " + helper();
        }

        private String helper() {
            return "helped by " + utility();
        }

        static String utility() {
            return "a static";
        }
    }

    interface Left extends Root {
        @Override
        default String name() {
            return "left over " + Root.super.name();
        }
    }

    interface Right extends Root {}

    interface Other {
        default String name() {
            return "other";
        }
    }

    interface Abstracted extends Root {
        @Override
        String name();
    }

    static class Plain {
        public String name() {
            return "the class";
        }

        @Override
        public String toString() {
            return "plain";
        }
    }

    abstract static class Partial implements Right {
        String viaClass() {
            return name();
        }
    }

    static class Diamond implements Right, Left, Root {}

    static class ClassWins extends Plain implements Left, Abstracted {}

    static class MoreSpecific extends Partial implements Left {}

    static class ViaSuperclass extends Partial {
        @Override
        public String name() {
            return "super gives " + super.name();
        }
    }

    static class Resolved implements Left, Other {
        @Override
        public String name() {
            return Left.super.name() + " and " + Other.super.name();
        }
    }

    public static void main(String[] args) {
        Root[] roots = {
            new Right() {}, new Diamond(), new ClassWins(), new MoreSpecific(), new ViaSuperclass(),
            new Resolved(), (Abstracted) () -> "a lambda"
        };
        for (Root root : roots) {
            System.out.println(root.name());
            if (root instanceof Partial partial) {
                System.out.println(partial.viaClass());
            }
        }
        System.out.println(roots[2].toString());
        System.out.println(roots[0].equals(roots[0]));
    }
}
