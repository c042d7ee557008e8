package java.math;

import java.util.Arrays;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Sends sums, differences and products through the two loops that are native. */
@Patch("java.math.BigInteger")
final class BigIntegerPatch {
    /** Adds {@code in * factor} to {@code out}, less its last limbs, and gives the carry. */
    @Shadow
    private static native int implMulAdd(int[] out, int[] in, int skipped, int count, int factor);

    /** Gives the borrow. */
    private static native int subtractFromEnd(int[] out, int[] in);

    @Replace
    private static int[] add(int[] left, int[] right) {
        int[] shorter = left.length < right.length ? left : right;
        int[] sum = (shorter == left ? right : left).clone();
        boolean carries = implMulAdd(sum, shorter, 0, shorter.length, 1) != 0;
        for (int i = sum.length - shorter.length - 1; carries && i >= 0; i--) {
            carries = ++sum[i] == 0;
        }
        if (!carries) {
            return sum;
        }
        int[] longer = new int[sum.length + 1];
        longer[0] = 1;
        System.arraycopy(sum, 0, longer, 1, sum.length);
        return longer;
    }

    @Replace
    private static int[] subtract(int[] larger, int[] smaller) {
        int[] difference = larger.clone();
        boolean borrows = subtractFromEnd(difference, smaller) != 0;
        for (int i = larger.length - smaller.length - 1; borrows && i >= 0; i--) {
            borrows = difference[i]-- == 0;
        }
        return difference;
    }

    @Replace
    private static BigInteger multiplyByInt(int[] magnitude, int factor, int sign) {
        int[] product = new int[magnitude.length + 1];
        product[0] = implMulAdd(product, magnitude, 0, magnitude.length, factor);
        return new BigInteger(
                product[0] != 0 ? product : Arrays.copyOfRange(product, 1, product.length), sign);
    }

    @Replace
    private static int[] implMultiplyToLen(
            int[] left, int leftLength, int[] right, int rightLength, int[] room) {
        if (leftLength > rightLength) {
            return implMultiplyToLen(right, rightLength, left, leftLength, room);
        }
        int length = leftLength + rightLength;
        int[] product = room;
        if (room == null || room.length < length) {
            product = new int[length];
        } else {
            Arrays.fill(product, leftLength, length, 0);
        }
        for (int i = leftLength - 1; i >= 0; i--) {
            int skipped = product.length - (i + 1 + rightLength);
            product[i] = implMulAdd(product, right, skipped, rightLength, left[i]);
        }
        return product;
    }
}
