/** Arrays and tight loops: sorting, a sieve, edit distance and a matrix product. */
public final class ArrayKernels extends Benchmark {
    private static void quicksort(int[] values, int low, int high) {
        while (low < high) {
            int pivot = values[(low + high) >>> 1];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int held = values[left];
                    values[left++] = values[right];
                    values[right--] = held;
                }
            }
            quicksort(values, low, right);
            low = left;
        }
    }

    private static int countPrimes(int limit) {
        boolean[] composite = new boolean[limit];
        int primes = 0;
        for (int i = 2; i < limit; i++) {
            if (!composite[i]) {
                primes++;
                for (int multiple = 2 * i; multiple < limit; multiple += i) {
                    composite[multiple] = true;
                }
            }
        }
        return primes;
    }

    private static int editDistance(byte[] from, byte[] to) {
        int[][] cost = new int[from.length + 1][to.length + 1];
        for (int i = 0; i <= from.length; i++) {
            for (int j = 0; j <= to.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                } else {
                    int change = cost[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                    cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                }
            }
        }
        return cost[from.length][to.length];
    }

    private static int cornerOfSquare(int[] matrix, int order) {
        int[] square = new int[order * order];
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                int sum = 0;
                for (int k = 0; k < order; k++) {
                    sum += matrix[row * order + k] * matrix[k * order + column];
                }
                square[row * order + column] = sum;
            }
        }
        return square[square.length - 1];
    }

    private byte[] randomGene() {
        byte[] gene = new byte[150];
        for (int i = 0; i < gene.length; i++) {
            gene[i] = (byte) random(4);
        }
        return gene;
    }

    @Override
    long round() {
        int[] values = new int[5000];
        for (int i = 0; i < values.length; i++) {
            values[i] = random(100_000);
        }
        long total = cornerOfSquare(values, 40);
        quicksort(values, 0, values.length - 1);
        total += values[values.length / 2] + countPrimes(30_000 + random(100));
        return total + editDistance(randomGene(), randomGene());
    }

    public static void main(String[] args) {
        new ArrayKernels().run(args, 130);
    }
}
