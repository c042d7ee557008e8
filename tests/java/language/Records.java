import java.util.List;

/** The methods that a record gets for nothing, for components of every type. */
public class Records {
    record Empty() {}

    record Every(boolean z, byte b, char c, short s, int i, long j, float f, double d, String l) {}

    record Pair<A, B>(A first, B second) {}

    record Range(int low, int high) implements Comparable<Range> {
        Range {
            if (low > high) {
                throw new IllegalArgumentException(low + " > " + high);
            }
        }

        /** Generated methods read the field, not this. */
        @Override
        public int low() {
            return -1;
        }

        @Override
        public int compareTo(Range other) {
            return high - other.high;
        }
    }

    static Every with(float f, double d, String l) {
        return new Every(true, (byte) -1, 'é', (short) -2, 3, -1L << 40, f, d, l);
    }

    public static void main(String[] args) {
        record Local(int größe) {}
        int[] array = {};
        List<Object> values = List.of(new Empty(), new Empty(), with(0f, 0.0, "a"), with(-0f, 0.0, "a"),
                with(0f, -0.0, "a"), with(Float.NaN, Double.NaN, null),
                with(Float.intBitsToFloat(0x7fc00001), 0.0 / 0, null), new Range(1, 2), new Local(1),
                new Pair<>(new Pair<>(1, 2L), null), new Pair<>(new Pair<>(1, 2), null));
        for (Object value : values) {
            System.out.println(value + " " + value.hashCode() + " " + value.equals(null) + " "
                    + values.stream().map(value::equals).toList());
        }
        System.out.println(new Pair<>(array, 0).equals(new Pair<>(array.clone(), 0)));
        Show.value("compact constructor", () -> new Range(2, 1));
        Show.value("components", Pair.class::getRecordComponents);
    }
}
