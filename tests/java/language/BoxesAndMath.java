/** Boxing, parsing and printing numbers, and Math's exactly specified functions. */
public class BoxesAndMath {
    public static void main(String[] args) {
        Integer small = 127;
        System.out.println(small == Integer.valueOf(127) && !small.equals(127L));
        Show.value("overflow", () -> Integer.parseInt("2147483648"));
        Show.value("exact", () -> Math.addExact(Long.MAX_VALUE, 1));
        Show.numbers(Long.parseLong("-zz", 36), Math.floorMod(-7, 3), Math.floorDiv(-7L, 2),
                Math.abs(Integer.MIN_VALUE), Math.multiplyHigh(-3, Long.MAX_VALUE));
        for (long bits : new long[] {0, 1, -1, 0x00f0_0000_8000_0100L}) {
            Show.numbers(Long.bitCount(bits), Long.numberOfLeadingZeros(bits), Long.reverse(bits),
                    Integer.numberOfTrailingZeros((int) bits), Integer.reverseBytes((int) bits));
            System.out.println(Long.toHexString(bits) + " " + Long.toUnsignedString(bits));
        }
        for (String text : "0 -0.0 0.5 -2.5 1e7 1e-3 4.9e-324 1e400 NaN 0x1.8p1".split(" ")) {
            double x = Double.parseDouble(text);
            Show.value(text, () -> new double[] {
                x, (float) x, Math.abs(x), Math.floor(x), Math.ceil(x), Math.rint(x), Math.sqrt(x),
                Math.min(x, -0.0), Math.max(x, 0.0), Math.signum(x), Math.round(x)
            });
            Show.value(text, () -> new float[] {
                (float) Math.sin(x), (float) Math.log(x), (float) Math.exp(x), (float) Math.pow(1, x)
            });
        }
    }
}
