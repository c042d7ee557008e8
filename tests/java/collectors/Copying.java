/** System.arraycopy and Object.clone, with every refusal. */
import java.util.Arrays;

public class Copying {
    static class Plain {
        Object copy() throws CloneNotSupportedException {
            return clone();
        }
    }

    static final class Twin extends Plain implements Cloneable {
        long number = 1L << 40;
        int[] shared = {7};
    }

    static void copy(Object from, int fromIndex, Object to, int toIndex, int length) {
        Show.value("copy", () -> {
            System.arraycopy(from, fromIndex, to, toIndex, length);
            return to;
        });
    }

    /** Longer than the pieces in which the VM copies, in both directions. */
    static void overlapping() {
        int[] numbers = new int[9000];
        Integer[] boxes = new Integer[2500];
        Arrays.setAll(numbers, i -> i);
        Arrays.setAll(boxes, i -> i);
        for (int[] shift : new int[][] {{0, 3}, {5, 1}}) {
            System.arraycopy(numbers, shift[0], numbers, shift[1], numbers.length - 5);
            System.arraycopy(boxes, shift[0], boxes, shift[1], boxes.length - 5);
            Show.numbers(Arrays.hashCode(numbers.clone()), Arrays.hashCode(boxes.clone()));
        }
    }

    public static void main(String[] args) throws CloneNotSupportedException {
        int[] ints = {1, 2, 3};
        copy(ints, 1, new int[4], 2, 2);
        copy(ints, 3, ints, 3, 0);
        copy(ints, -1, ints, 0, 1);
        copy(ints, 0, ints, -1, 1);
        copy(ints, 0, ints, 0, -1);
        copy(ints, 2, ints, 0, Integer.MAX_VALUE);
        copy(new Object[3], 0, new String[1], 0, 2);
        copy(ints, 0, new long[3], 0, 1);
        copy(ints, 0, new Object[3], 0, 1);
        copy(new String[1], 0, ints, 0, 1);
        copy("text", 0, ints, 0, 1);
        copy(ints, 0, "text", 0, 1);
        copy(new Integer[] {1}, 0, new String[1], 0, 1);
        Show.thrown("null", () -> System.arraycopy(null, 0, ints, 0, 0));
        String[] partly = new String[3];
        copy(new Object[] {"a", 2, "c"}, 0, partly, 0, 3);
        Show.value("before the misfit", () -> partly);
        overlapping();

        Twin twin = new Twin();
        Twin copy = (Twin) twin.copy();
        System.out.println((copy != twin) + " " + copy.number + " " + (copy.shared == twin.shared));
        Show.value("not cloneable", new Plain()::copy);
    }
}
