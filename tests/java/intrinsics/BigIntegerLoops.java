// @no-stress

import java.math.BigInteger;
import java.util.Random;

/** BigInteger on random limbs, on all ones and on lone bits, where carries run furthest. */
public class BigIntegerLoops {
    static final Random RANDOM = new Random(1);

    static BigInteger number(int bits) {
        BigInteger power = BigInteger.ONE.shiftLeft(bits);
        return switch (RANDOM.nextInt(5)) {
            case 0 -> power;
            case 1 -> power.subtract(BigInteger.ONE);
            case 2 -> new BigInteger(bits, RANDOM).setBit(0).negate();
            default -> new BigInteger(bits, RANDOM).setBit(0);
        };
    }

    static void print(BigInteger... results) {
        for (BigInteger result : results) {
            System.out.print(result.bitLength() + ":" + result.hashCode() + " ");
        }
        System.out.println();
    }

    public static void main(String[] args) {
        int[] sizes = {1, 31, 32, 33, 64, 96, 200, 1000, 3000, 70_000};
        for (int leftBits : sizes) {
            for (int rightBits : sizes) {
                for (int round = leftBits + rightBits > 5000 ? 1 : 6; round > 0; round--) {
                    BigInteger a = number(leftBits);
                    BigInteger b = number(rightBits);
                    int shift = RANDOM.nextInt(70);
                    print(a.add(b), a.subtract(b), a.multiply(b), a.divide(b), a.remainder(b),
                            a.shiftLeft(shift), a.shiftRight(shift));
                    if (leftBits + rightBits < 1500) {
                        print(a.pow(3), a.gcd(b), a.modPow(number(40).abs(), b.abs()),
                                new BigInteger(a.toString(), 11));
                    }
                }
            }
        }
    }
}
