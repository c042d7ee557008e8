/** A finaliser runs once, only for an unreachable object, which it sees whole and may revive. */
public class Finalisers {
    static final int COUNT = 20;
    static volatile int finalised;
    static volatile Mortal revived;

    static class Mortal {
        final int[] contents;

        Mortal(int id) {
            contents = new int[] {id};
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            synchronized (Mortal.class) {
                if (contents[0] == 7) {
                    revived = this;
                }
                finalised++;
            }
            throw new IllegalStateException("this is ignored");
        }
    }

    static final class Heir extends Mortal {
        Heir(int id) {
            super(id);
        }
    }

    static void collect() {
        for (int i = 0; i < 3 || finalised < COUNT && i < 100; i++) {
            System.gc();
            System.runFinalization();
        }
    }

    static void litter() {
        for (int id = 0; id < COUNT; id += 2) {
            new Mortal(id);
            new Heir(id + 1);
        }
    }

    public static void main(String[] args) {
        Mortal kept = new Mortal(-1);
        litter();
        collect();
        Show.numbers(finalised, revived.contents[0]);
        revived = null;
        collect();
        System.out.println(revived);
        Show.numbers(finalised, kept.contents[0]);
    }
}
