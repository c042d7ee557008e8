/** An exhausted heap throws an error that can be caught, as often as it happens. */
// @options -Xmx8m
// @no-stress
public class HeapExhaustion {
    record Link(Link next, Object payload) {}

    static void fill(int payloadLength) {
        Link chain = null;
        try {
            while (true) {
                chain = new Link(chain, payloadLength == 0 ? null : new long[payloadLength]);
            }
        } catch (OutOfMemoryError error) {
            chain = null;
            System.out.println(error.getClass().getName());
        }
    }

    public static void main(String[] args) {
        for (int payloadLength : new int[] {0, 10, 20_000, 0}) {
            fill(payloadLength);
            System.out.println(new byte[1 << 20].length);
        }
        Show.value("one array", () -> new long[10_000_000]);
        Show.thrown("beyond any heap", () -> new long[Integer.MAX_VALUE].clone());
        Show.thrown("in parts", () -> new int[4000][4000].clone());
        System.out.println(new byte[1 << 20].length);
    }
}
