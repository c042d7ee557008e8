// @no-stress
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** StrictMath equals OpenJDK's to the bit, and Math stays as close to it as it must. */
public class ExactMath {
    static final double[] SPECIAL = {
        0, -0.0, 1, -1, 0.5, 2, -3, 10, 1e22, Math.PI, Math.PI / 2, 709.9, -745.2, Double.NaN,
        Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };
    static final int SAMPLES = 1500;
    /** The largest error that Math may have, plus StrictMath's own. */
    static final double ULPS = 3.5;

    static double sample(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> random.nextDouble() * 2 - 1;
            default -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(50) - 25);
        };
    }

    static void binary(String name, DoubleBinaryOperator strict, DoubleBinaryOperator quick) {
        Random random = new Random(17);
        long digest = 0;
        int far = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double x = sample(random);
            double y = sample(random);
            double exact = strict.applyAsDouble(x, y);
            double near = quick.applyAsDouble(x, y);
            digest = digest * 31 + Double.doubleToLongBits(exact);
            boolean close = Double.compare(exact, near) == 0
                    || Math.abs(exact - near) <= ULPS * Math.ulp(exact);
            far += close ? 0 : 1;
        }
        System.out.println(name + " " + digest + " " + far);
    }

    static void unary(String name, DoubleUnaryOperator strict, DoubleUnaryOperator quick) {
        binary(name, (x, y) -> strict.applyAsDouble(x), (x, y) -> quick.applyAsDouble(x));
    }

    public static void main(String[] args) {
        unary("sin", StrictMath::sin, Math::sin);
        unary("cos", StrictMath::cos, Math::cos);
        unary("tan", StrictMath::tan, Math::tan);
        unary("asin", StrictMath::asin, Math::asin);
        unary("acos", StrictMath::acos, Math::acos);
        unary("atan", StrictMath::atan, Math::atan);
        unary("exp", StrictMath::exp, Math::exp);
        unary("expm1", StrictMath::expm1, Math::expm1);
        unary("log", StrictMath::log, Math::log);
        unary("log10", StrictMath::log10, Math::log10);
        unary("log1p", StrictMath::log1p, Math::log1p);
        unary("sinh", StrictMath::sinh, Math::sinh);
        unary("cosh", StrictMath::cosh, Math::cosh);
        unary("tanh", StrictMath::tanh, Math::tanh);
        unary("sqrt", StrictMath::sqrt, Math::sqrt);
        unary("cbrt", StrictMath::cbrt, Math::cbrt);
        unary("floor", StrictMath::floor, Math::floor);
        unary("ceil", StrictMath::ceil, Math::ceil);
        unary("rint", StrictMath::rint, Math::rint);
        binary("pow", StrictMath::pow, Math::pow);
        binary("atan2", StrictMath::atan2, Math::atan2);
        binary("hypot", StrictMath::hypot, Math::hypot);
        binary("IEEEremainder", StrictMath::IEEEremainder, Math::IEEEremainder);
        double nearMultipleOfPi = 0x1.81ae0dffa3b33p959;
        System.out.println(Math.sin(nearMultipleOfPi) / StrictMath.sin(nearMultipleOfPi));
        // Only on x86 does OpenJDK round this one correctly.
        boolean x86 = System.getProperty("os.arch").equals("amd64");
        System.out.println(!x86 || Math.log10(40) == 1.6020599913279623);
        Show.value("exact cases", () -> new double[] {
            Math.pow(10, 15), Math.pow(-1, Double.POSITIVE_INFINITY), Math.log10(1e-5),
            Math.fma(0.1, 10, -1), Math.fma(0.1f, 10f, -1f), Math.cbrt(-27)
        });
    }
}
