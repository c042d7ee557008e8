/** Keeps a tree of that many nodes. Prints the nanoseconds of the quickest of five collections. */
public final class LiveData {
    private record Node(Node left, Node right) {}

    private static Node live;

    private static Node build(int nodes) {
        return nodes == 0 ? null : new Node(build(nodes / 2), build((nodes - 1) / 2));
    }

    public static void main(String[] args) {
        live = build(Integer.parseInt(args[0]));
        long quickest = Long.MAX_VALUE;
        for (int i = 0; i < 5; i++) {
            long start = System.nanoTime();
            System.gc();
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        System.out.println(quickest);
    }
}
