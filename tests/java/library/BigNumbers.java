// @no-stress
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/** java.math, at sizes that reach each of its algorithms. */
public class BigNumbers {
    public static void main(String[] args) {
        Random random = new Random(9);
        for (int bits : new int[] {1, 31, 64, 700, 3000, 9000}) {
            BigInteger a = new BigInteger(2 * bits, random).negate();
            BigInteger b = new BigInteger(bits, random).setBit(0);
            BigInteger[] division = a.divideAndRemainder(b);
            Show.numbers(a.multiply(b).hashCode(), a.pow(2).toString().hashCode(),
                    division[0].hashCode(), division[1].hashCode(), a.shiftRight(7).xor(b).bitCount(),
                    a.modPow(BigInteger.valueOf(65537), b).hashCode(), b.shiftLeft(45).hashCode());
        }
        Show.value("prime", () -> BigInteger.TEN.pow(25).nextProbablePrime());
        Show.value("root", () -> BigDecimal.valueOf(2).sqrt(new MathContext(50)));
        Show.value("exact", () -> new BigDecimal(0.1));
        Show.value("endless", () -> BigDecimal.ONE.divide(BigDecimal.valueOf(3)));
        for (RoundingMode mode : RoundingMode.values()) {
            Show.value(mode.name(), () -> new BigDecimal("-2.345").setScale(2, mode));
        }
    }
}
