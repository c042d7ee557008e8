/** Nested classes reach each other's private members. */
public class Nestmates {
    private static int made;
    private long balance = 10;

    private Nestmates() {}

    private String whisper() {
        return "outer";
    }

    private class Inner {
        private final int serial = ++made;

        private class Innermost extends Nestmates {
            String whisper() {
                return "no override of " + Nestmates.this.whisper() + " " + serial;
            }
        }

        private long withdraw() {
            return --balance;
        }
    }

    private static final class Sibling {
        private static int peek(Inner inner) {
            return inner.serial;
        }
    }

    public static void main(String[] args) {
        Nestmates outer = new Nestmates();
        Inner inner = outer.new Inner();
        Inner.Innermost innermost = inner.new Innermost();
        System.out.println(innermost.whisper());
        System.out.println(((Nestmates) innermost).whisper());
        int captured = 5;
        class Local {
            private long total() {
                return captured + inner.withdraw() + Sibling.peek(outer.new Inner());
            }
        }
        Show.numbers(new Local().total(), outer.balance, made);
        System.out.println(Local.class.getNestHost());
        System.out.println(Sibling.class.isNestmateOf(Inner.Innermost.class));
    }
}
