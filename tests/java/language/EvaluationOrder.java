/** Operands keep the value that they had when pushed, through every dup form and side effect. */
public class EvaluationOrder {
    static int counter;
    static long total;
    int narrow;
    long wide;
    EvaluationOrder next;

    static int bump() {
        return ++counter;
    }

    static long takeLong() {
        return ++total;
    }

    static void locals(int i, long l) {
        Show.numbers(i + i++, i++ + i, i * (i = 3) + i, i - (i += 2) - i--, i);
        Show.numbers(l + l++, l - (l = 9) + l, l << (l = 2), l);
        int j = i;
        i = j + (j = i + 1) + (i > j ? i++ : j++) + i;
        i += i += i++;
        i ^= j ^= i ^= j;
        Show.numbers(i, j, i + (j > 0 && (i = 7) > 0 ? i : -i), i);
    }

    static void arrays(int[] ints, long[] longs, int i) {
        ints[i++] = ints[i++] + i;
        ints[i] = i = 0;
        ints[ints[0] & 3]++;
        Show.numbers(ints[1] = ints[2] += 5, ints[i]--, longs[1] = longs[0] += 7, longs[i++]++, i);
        int[] old = ints;
        ints[3] = (ints = new int[] {9, 9, 9, 9})[0] + 1;
        Show.numbers(old[0], old[1], old[2], old[3], ints[3], longs[0], longs[1]);
    }

    static void fields(EvaluationOrder first) {
        Show.numbers(first.narrow++, first.narrow = 5, first.wide++, first.wide += 1L << 40);
        Show.numbers(first.narrow + (first.narrow = 8), counter + bump(), bump() + counter);
        Show.numbers(total + takeLong(), total++, total = counter = 4);
        EvaluationOrder cursor = first;
        cursor.next = cursor = new EvaluationOrder();
        System.out.println(first.next == cursor && cursor.next == null);
        bump();
        takeLong();
        Show.numbers(counter, total);
    }

    static void interrupted(int[] ints, int zero) {
        int state = 1;
        try {
            state = 2;
            state = ints[state++] / zero;
        } catch (ArithmeticException expected) {
            Show.numbers(state);
        }
        try {
            state = ints[state + 100];
        } catch (ArrayIndexOutOfBoundsException expected) {
            Show.numbers(state);
        }
    }

    /** What precedes a fault is done, and what follows it is not. */
    static void faults(int[] missing, EvaluationOrder nobody) {
        counter = 0;
        Show.thrown("store", () -> missing[bump()] = bump());
        Show.thrown("compound", () -> missing[bump()] += bump());
        Show.thrown("field", () -> nobody.wide = bump());
        Show.thrown("call", () -> nobody.equals(bump()));
        Show.thrown("dimensions", () -> new int[-bump()][bump()].clone());
        Show.thrown("empty first dimension", () -> new int[0][-bump()].clone());
        System.out.println(counter);
    }

    public static void main(String[] args) {
        for (int round = 0; round < 3; round++) {
            locals(round + 10, round + (1L << 33));
            arrays(new int[] {1, 2, 3, 4}, new long[] {5, 6}, 0);
            fields(new EvaluationOrder());
            interrupted(new int[4], 0);
        }
        faults(null, null);
    }
}
