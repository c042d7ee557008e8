package training;

/** Integers, recursion and tables. */
final class Puzzles {
    private static int moves;

    private Puzzles() {}

    private static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    private static int tak(int x, int y, int z) {
        return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
    }

    private static void hanoi(int disks, int from, int to) {
        if (disks == 0) {
            return;
        }
        hanoi(disks - 1, from, 3 - from - to);
        moves++;
        hanoi(disks - 1, 3 - from - to, to);
    }

    public static int recursion() {
        hanoi(19, 0, 1);
        return fibonacci(29) + tak(22, 16, 8) + moves;
    }

    public static long numbers() {
        long total = 0;
        for (int round = 0; round < 8; round++) {
            boolean[] composite = new boolean[100000];
            for (int i = 2; i < composite.length; i++) {
                if (!composite[i]) {
                    total++;
                    for (int k = i + i; k < composite.length; k += i) {
                        composite[k] = true;
                    }
                }
            }
        }
        for (int start = 1; start < 12000; start++) {
            for (long n = start; n != 1; total++) {
                n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            }
            for (int a = start, b = 987654; b != 0; total += a) {
                int rest = a % b;
                a = b;
                b = rest;
            }
        }
        return total;
    }

    private static void swap(int[] values, int i, int j) {
        int kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    private static int flips(int[] order, int size) {
        if (size > 1) {
            int most = 0;
            for (int i = 0; i < size; i++) {
                most = Math.max(most, flips(order, size - 1));
                swap(order, size % 2 == 0 ? i : 0, size - 1);
            }
            return most;
        }
        int[] stack = new int[order.length];
        for (int i = 0; i < stack.length; i++) {
            stack[i] = order[i];
        }
        int count = 0;
        for (int top; (top = stack[0]) != 0; count++) {
            for (int i = 0, j = top; i < j; i++, j--) {
                swap(stack, i, j);
            }
        }
        return count;
    }

    public static int pancakes() {
        int[] order = {0, 1, 2, 3, 4, 5, 6, 7};
        return flips(order, 8) + flips(order, 8) + flips(order, 8);
    }

    private static final class Board {
        final boolean[] columns = new boolean[10];
        final boolean[] rising = new boolean[20];
        final boolean[] falling = new boolean[20];

        int place(int row) {
            if (row == columns.length) {
                return 1;
            }
            int found = 0;
            for (int c = 0; c < columns.length; c++) {
                if (!columns[c] && !rising[row + c] && !falling[row - c + 9]) {
                    set(row, c, true);
                    found += place(row + 1);
                    set(row, c, false);
                }
            }
            return found;
        }

        void set(int row, int c, boolean taken) {
            columns[c] = taken;
            rising[row + c] = taken;
            falling[row - c + 9] = taken;
        }
    }

    public static int queens() {
        return new Board().place(0) + new Board().place(0) + new Board().place(0);
    }

    public static int tables() {
        String left = "real-time collection ".repeat(25);
        char[] right = "a timely collector ".repeat(25).toCharArray();
        int[][] cost = new int[left.length() + 1][right.length + 1];
        for (int i = 1; i <= left.length(); i++) {
            for (int j = 1; j <= right.length; j++) {
                int change = cost[i - 1][j - 1] + (left.charAt(i - 1) == right[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j] + 1, cost[i][j - 1] + 1));
            }
        }
        for (int k = 0; k < 80; k++) {
            for (int i = 0; i < 80; i++) {
                for (int j = 0; j < 80; j++) {
                    if (cost[i][k] + cost[k][j] < cost[i][j]) {
                        cost[i][j] = cost[i][k] + cost[k][j];
                    }
                }
            }
        }
        long[] ways = new long[5000];
        ways[0] = 1;
        for (int coin = 1; coin < 100; coin++) {
            for (int sum = ways.length - 1; sum >= coin; sum--) {
                ways[sum] += ways[sum - coin];
            }
        }
        return cost[400][400] + (int) ways[4000];
    }

    private static void quicksort(int[] a, int low, int high) {
        if (high - low < 12) {
            for (int i = low + 1; i <= high; i++) {
                int key = a[i];
                int j = i - 1;
                for (; j >= low && a[j] > key; j--) {
                    a[j + 1] = a[j];
                }
                a[j + 1] = key;
            }
            return;
        }
        int pivot = a[(low + high) >>> 1];
        int i = low;
        int j = high;
        while (i <= j) {
            while (a[i] < pivot) {
                i++;
            }
            while (a[j] > pivot) {
                j--;
            }
            if (i <= j) {
                swap(a, i++, j--);
            }
        }
        quicksort(a, low, j);
        quicksort(a, i, high);
    }

    public static int sorting() {
        int[] values = new int[100000];
        int[] counts = new int[64];
        int seed = 7;
        for (int i = 0; i < values.length; i++) {
            seed = seed * 1664525 + 1013904223;
            values[i] = (seed >>> 9) % 50000;
            counts[values[i] & 63]++;
        }
        quicksort(values, 0, values.length - 1);
        return values[500] + counts[3];
    }
}
