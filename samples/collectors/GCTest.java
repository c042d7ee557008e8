import java.util.Arrays;

/**
 * Pat Tullmann's test that data held only by thread stacks survives collection.
 *
 * <p>Usage: {@code GCTest [threads [size]]}. Every thread ends with "Success", as in the original, so
 * look for "Failure". Unlike the original, a failure also makes the exit code 1.
 */
public final class GCTest extends Thread {
    private static final int LIST_LENGTH = 100;
    private static int running;
    private static boolean failed;

    private static final class Link {
        int id;
        Link next;
        String name;

        Link(int id, Link next) {
            this.id = id;
            this.next = next;
            this.name = Integer.toString(id);
        }

        /** Spoils the link, so that finalising a live one shows. */
        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            id = -1;
            next = null;
            name = null;
        }
    }

    private final int id;
    private final int size;

    private GCTest(int id, int size) {
        this.id = id;
        this.size = size;
    }

    public static void main(String[] args) {
        int threads = args.length > 0 ? Integer.parseUnsignedInt(args[0]) : 45;
        int size = args.length > 1 ? Integer.parseUnsignedInt(args[1]) : 60;
        running = threads;
        for (int id = 0; id < threads; id++) {
            new GCTest(id, size).start();
        }
    }

    @Override
    public void run() {
        attempt(this::testBox);
        attempt(this::testInts);
        attempt(this::testStrings);
        attempt(this::testMatrices);
        attempt(this::testList);
        System.out.println("[" + id + "]:  Success");
        finishThread();
    }

    private static synchronized void finishThread() {
        if (--running == 0 && failed) {
            System.exit(1);
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Throwable thrown) {
            check(false, thrown.toString());
        }
    }

    @SuppressWarnings("removal")
    private void testBox() {
        Integer box = new Integer(42);
        collect();
        check(box == 42, "the boxed number changed");
    }

    private void testInts() {
        int[] numbers = new int[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = i;
        }
        collect();
        for (int i = 0; i < size; i++) {
            check(numbers[i] == i, "an int element changed");
        }
    }

    private void testStrings() {
        String[] strings = new String[size];
        for (int i = 0; i < size; i++) {
            strings[i] = new String(Integer.toString(i));
        }
        collect();
        for (int i = 0; i < size; i++) {
            check(strings[i].equals(Integer.toString(i)), "a string changed");
        }
    }

    private void testMatrices() {
        int[][] matrix = new int[size][size];
        for (int[] row : matrix) {
            Arrays.fill(row, id);
        }
        collect();
        checkMatrix(matrix);
        collect();

        matrix = new int[size][];
        int[][] sameRows = new int[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = new int[size];
            sameRows[i] = matrix[i];
            Arrays.fill(matrix[i], id);
        }
        collect();
        for (int i = 0; i < size; i++) {
            check(matrix[i] == sameRows[i], "a row lost its identity");
        }
        checkMatrix(matrix);
    }

    private void checkMatrix(int[][] matrix) {
        for (int[] row : matrix) {
            for (int element : row) {
                check(element == id, "a matrix element changed");
            }
        }
    }

    private void testList() {
        Link link = null;
        for (int i = LIST_LENGTH - 1; i >= 0; i--) {
            link = new Link(i, link);
        }
        collect();
        for (int i = 0; i < LIST_LENGTH; i++) {
            check(link.id == i && Integer.toString(i).equals(link.name), "a link changed");
            link = link.next;
        }
        check(link == null, "the list has no end");
    }

    private void collect() {
        System.gc();
        try {
            Thread.sleep(1);
        } catch (InterruptedException interruption) {
            check(false, interruption.toString());
        }
    }

    private void check(boolean holds, String fault) {
        if (!holds) {
            failed = true;
            System.out.println("[" + id + "]:  Failure: " + fault);
        }
    }
}
