/** Collections happen while references live only in operand stacks and in reused local slots. */
public class ReferenceMaps {
    record Pair(Object first, long middle, Object second) {}

    /** Collects, then reuses whatever was wrongly freed. */
    static long churn() {
        System.gc();
        for (int i = 0; i < 20; i++) {
            new StringBuilder("overwritten").append(i);
        }
        return 1;
    }

    static Object fresh(int number) {
        return new StringBuilder("object ").append(number);
    }

    static Object reusedSlots(boolean references) {
        Object result;
        if (references) {
            Object first = fresh(1);
            Object second = fresh(2);
            result = new Pair(first, churn(), second);
        } else {
            long looksLikeReferences = 0x7fff_fff0_1234_5678L;
            result = churn() + looksLikeReferences;
        }
        churn();
        return result;
    }

    static Object inHandler() {
        Object before = fresh(3);
        try {
            throw new IllegalStateException(fresh(4).toString());
        } catch (IllegalStateException thrown) {
            return new Pair(before, churn(), thrown.getMessage());
        } finally {
            churn();
        }
    }

    static Object deep(int depth) {
        return depth == 0 ? churn() : new Pair(fresh(depth), depth, deep(depth - 1));
    }

    public static void main(String[] args) {
        System.out.println(new Pair(fresh(5), churn(), new Object[] {fresh(6), churn()}[0]));
        System.out.println(reusedSlots(true));
        System.out.println(reusedSlots(false));
        System.out.println(inHandler());
        System.out.println(deep(30));
        Object moved = fresh(7);
        int hash = System.identityHashCode(moved);
        synchronized (moved) {
            churn();
            System.out.println(Thread.holdsLock(moved) && hash == System.identityHashCode(moved));
        }
    }
}
