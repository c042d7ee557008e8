package training;

import java.util.Arrays;
import java.util.Random;

/** Floating point on arrays and on small objects. */
final class Numerics {
    private Numerics() {}

    private static double[][] randomMatrix(int size) {
        Random random = new Random(1);
        double[][] matrix = new double[size][size];
        for (double[] row : matrix) {
            for (int j = 0; j < row.length; j++) {
                row[j] = random.nextDouble();
            }
        }
        return matrix;
    }

    public static double multiplyMatrices() {
        int n = 130;
        double[][] a = randomMatrix(n);
        double[][] c = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double sum = 0;
                for (int k = 0; k < n; k++) {
                    sum += a[i][k] * a[k][j];
                }
                c[i][j] = sum;
            }
        }
        for (int pivot = 0; pivot < n; pivot++) {
            double[] top = c[pivot];
            for (int i = pivot + 1; i < n; i++) {
                double[] row = c[i];
                double factor = row[pivot] / top[pivot];
                for (int j = pivot; j < n; j++) {
                    row[j] -= factor * top[j];
                }
            }
        }
        return c[n - 1][n - 1];
    }

    public static double relax() {
        double[][] grid = randomMatrix(80);
        for (int sweep = 0; sweep < 120; sweep++) {
            for (int i = 1; i < grid.length - 1; i++) {
                double[] row = grid[i];
                for (int j = 1; j < row.length - 1; j++) {
                    row[j] = 0.3125 * (grid[i - 1][j] + grid[i + 1][j] + row[j - 1] + row[j + 1])
                            - 0.25 * row[j];
                }
            }
        }
        return grid[40][40];
    }

    private static double entry(int i, int j) {
        return 1.0 / ((i + j) * (i + j + 1) / 2 + i + 1);
    }

    public static double spectralNorm() {
        double[] u = new double[250];
        Arrays.fill(u, 1);
        for (int round = 0; round < 16; round++) {
            double[] v = new double[u.length];
            for (int i = 0; i < u.length; i++) {
                for (int j = 0; j < u.length; j++) {
                    v[i] += entry(i, j) * u[j];
                }
            }
            u = v;
        }
        return u[0];
    }

    public static double mandelbrot() {
        int inside = 0;
        for (int y = 0; y < 200; y++) {
            for (int x = 0; x < 200; x++) {
                double cr = 2.0 * x / 200 - 1.5;
                double ci = 2.0 * y / 200 - 1.0;
                double zr = 0;
                double zi = 0;
                int steps = 0;
                while (steps < 50 && zr * zr + zi * zi <= 4.0) {
                    double next = zr * zr - zi * zi + cr;
                    zi = 2.0 * zr * zi + ci;
                    zr = next;
                    steps++;
                }
                inside += steps == 50 ? 1 : 0;
            }
        }
        return inside;
    }

    private static final class Particle {
        double x;
        double y;
        double vx;
        double vy;
        double charge = 0.01;

        void repel(Particle other, double dt) {
            double dx = x - other.x;
            double dy = y - other.y;
            double squared = dx * dx + dy * dy + 0.01;
            double force = dt / (squared * Math.sqrt(squared));
            vx += dx * other.charge * force;
            vy += dy * other.charge * force;
            other.vx -= dx * charge * force;
            other.vy -= dy * charge * force;
        }

        void move(double dt) {
            x += dt * vx;
            y += dt * vy;
            if (x < 0 || x > 10) {
                vx = -vx;
            }
            if (Math.abs(y) > 10) {
                vy *= -0.9;
            }
        }
    }

    public static double particles() {
        Particle[] all = new Particle[8];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Particle();
            all[i].x = i;
            all[i].y = i * i % 5;
        }
        for (int step = 0; step < 12000; step++) {
            for (int i = 0; i < all.length; i++) {
                for (int j = i + 1; j < all.length; j++) {
                    all[i].repel(all[j], 0.01);
                }
            }
            for (Particle particle : all) {
                particle.move(0.01);
            }
        }
        return all[0].x;
    }

    private record Complex(double re, double im) {
        Complex plus(Complex z) {
            return new Complex(re + z.re, im + z.im);
        }

        Complex minus(Complex z) {
            return new Complex(re - z.re, im - z.im);
        }

        Complex times(Complex z) {
            return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
        }

        Complex scaled(double factor) {
            return new Complex(re * factor, im * factor);
        }

        double norm() {
            return re * re + im * im;
        }
    }

    public static double newton() {
        Complex one = new Complex(1, 0);
        double total = 0;
        for (int start = 1; start < 12000; start++) {
            Complex z = new Complex(start % 97 * 0.02 + 0.1, start % 89 * 0.02);
            for (int step = 0; step < 12; step++) {
                Complex square = z.times(z);
                Complex inverse = new Complex(square.re(), -square.im()).scaled(1 / square.norm());
                z = z.minus(square.times(z).minus(one).times(inverse).scaled(1.0 / 3));
            }
            total += z.plus(one).norm();
        }
        return total;
    }
}
