/**
 * Ellis, Kovac and Boehm's collector benchmark: short-lived binary trees of many sizes, built beside
 * a long-lived tree and array.
 *
 * <p>Usage: {@code GCBench [stretchDepth [longLivedDepth [arrayLength [minDepth [maxDepth]]]]]}. The
 * defaults are the original sizes. {@code GCBench small} fits a 200 KB heap.
 */
public final class GCBench {
    private static final String[] SMALL = {"10", "10", "2048", "4", "6"};
    private static final int CHECKED_ELEMENT = 1000;

    private static final class Node {
        Node left;
        Node right;
        int unusedFirst;
        int unusedSecond;

        Node() {}

        Node(Node left, Node right) {
            this.left = left;
            this.right = right;
        }
    }

    private final int stretchDepth;
    private final int longLivedDepth;
    private final int arrayLength;
    private final int minDepth;
    private final int maxDepth;

    private GCBench(String[] sizes) {
        stretchDepth = size(sizes, 0, 18);
        longLivedDepth = size(sizes, 1, Math.max(stretchDepth - 2, 0));
        arrayLength = size(sizes, 2, 500_000);
        minDepth = size(sizes, 3, 4);
        maxDepth = size(sizes, 4, longLivedDepth);
    }

    public static void main(String[] args) {
        boolean small = args.length == 1 && args[0].equals("small");
        if (!new GCBench(small ? SMALL : args).run()) {
            System.exit(1);
        }
    }

    private static int size(String[] sizes, int index, int fallback) {
        return index < sizes.length ? Integer.parseUnsignedInt(sizes[index]) : fallback;
    }

    private boolean run() {
        System.out.println("Garbage Collector Test");
        System.out.println(" Stretching memory with a binary tree of depth " + stretchDepth);
        printMemory();
        long start = System.currentTimeMillis();
        buildBottomUp(stretchDepth);

        System.out.println(" Creating a long-lived binary tree of depth " + longLivedDepth);
        Node longLivedTree = new Node();
        buildTopDown(longLivedTree, longLivedDepth);
        System.out.println(" Creating a long-lived array of " + arrayLength + " doubles");
        double[] array = new double[arrayLength];
        for (int i = 0; i < arrayLength / 2; i++) {
            array[i] = 1.0 / i;
        }
        printMemory();

        for (int depth = minDepth; depth <= maxDepth; depth += 2) {
            timeConstruction(depth);
        }

        boolean intact = countNodes(longLivedTree) == treeSize(longLivedDepth) && isIntact(array);
        if (!intact) {
            System.out.println("Failed");
        }
        long elapsed = System.currentTimeMillis() - start;
        printMemory();
        System.out.println("Completed in " + elapsed + "ms.");
        return intact;
    }

    private void timeConstruction(int depth) {
        int trees = 2 * treeSize(stretchDepth) / treeSize(depth);
        System.out.println("Creating " + trees + " trees of depth " + depth);
        long start = System.currentTimeMillis();
        for (int i = 0; i < trees; i++) {
            buildTopDown(new Node(), depth);
        }
        printTime("Top down", start);
        start = System.currentTimeMillis();
        for (int i = 0; i < trees; i++) {
            buildBottomUp(depth);
        }
        printTime("Bottom up", start);
    }

    private static void buildTopDown(Node node, int depth) {
        if (depth > 0) {
            node.left = new Node();
            node.right = new Node();
            buildTopDown(node.left, depth - 1);
            buildTopDown(node.right, depth - 1);
        }
    }

    private static Node buildBottomUp(int depth) {
        if (depth <= 0) {
            return new Node();
        }
        return new Node(buildBottomUp(depth - 1), buildBottomUp(depth - 1));
    }

    private static int treeSize(int depth) {
        return (1 << (depth + 1)) - 1;
    }

    private static int countNodes(Node node) {
        return node == null ? 0 : 1 + countNodes(node.left) + countNodes(node.right);
    }

    private static boolean isIntact(double[] array) {
        int index = Math.min(CHECKED_ELEMENT, array.length / 2 - 1);
        return index < 0 || array[index] == 1.0 / index;
    }

    private static void printTime(String order, long start) {
        long elapsed = System.currentTimeMillis() - start;
        System.out.println("\t" + order + " construction took " + elapsed + "msecs");
    }

    private static void printMemory() {
        Runtime runtime = Runtime.getRuntime();
        System.out.println(" Total memory available=" + runtime.totalMemory()
                + " bytes  Free memory=" + runtime.freeMemory() + " bytes");
    }
}
