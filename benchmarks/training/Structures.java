package training;

/** Linked structures, written by hand. */
final class Structures {
    private Structures() {}

    private static final class Node {
        Node left;
        Node right;
        int key;
        int height = 1;

        Node(int key, Node left, Node right) {
            this.key = key;
            this.left = left;
            this.right = right;
        }

        int count() {
            return left == null ? 1 : 1 + left.count() + right.count();
        }
    }

    private static Node full(int depth) {
        return depth == 0 ? new Node(0, null, null)
                          : new Node(depth, full(depth - 1), full(depth - 1));
    }

    public static int binaryTrees() {
        int total = 0;
        for (int round = 0; round < 200; round++) {
            total += full(11).count();
        }
        return total;
    }

    private static int height(Node node) {
        return node == null ? 0 : node.height;
    }

    private static Node measured(Node node) {
        node.height = 1 + Math.max(height(node.left), height(node.right));
        return node;
    }

    private static Node insert(Node node, int key) {
        if (node == null) {
            return new Node(key, null, null);
        }
        if (key < node.key) {
            node.left = insert(node.left, key);
        } else if (key > node.key) {
            node.right = insert(node.right, key);
        }
        Node top = node;
        if (height(node.left) > height(node.right) + 1) {
            top = node.left;
            node.left = top.right;
            top.right = measured(node);
        } else if (height(node.right) > height(node.left) + 1) {
            top = node.right;
            node.right = top.left;
            top.left = measured(node);
        }
        return measured(top);
    }

    public static int searchTree() {
        Node root = null;
        int found = 0;
        for (int i = 0; i < 30000; i++) {
            root = insert(root, i * 7919 % 20011);
            Node at = root;
            while (at != null && at.key != i) {
                at = i < at.key ? at.left : at.right;
            }
            found += at == null ? 0 : 1;
        }
        return found;
    }

    private static final class Cell<T> {
        final T value;
        Cell<T> next;

        Cell(T value, Cell<T> next) {
            this.value = value;
            this.next = next;
        }
    }

    public static long lists() {
        long sum = 0;
        for (int round = 0; round < 500; round++) {
            Cell<Integer> list = null;
            for (int i = 0; i < 1000; i++) {
                list = new Cell<>(i, list);
            }
            Cell<Integer> reversed = null;
            while (list != null) {
                Cell<Integer> rest = list.next;
                list.next = reversed;
                reversed = list;
                list = rest;
            }
            for (Cell<Integer> cell = reversed; cell != null; cell = cell.next) {
                sum += cell.value;
            }
        }
        return sum;
    }

    private static final class Ring {
        private final long[] items = new long[64];
        private int head;
        private int size;
        private long passed;

        synchronized boolean offer(long item) {
            if (size == items.length) {
                return false;
            }
            items[(head + size++) % items.length] = item;
            return true;
        }

        long take() {
            synchronized (items) {
                if (size == 0) {
                    throw new IllegalStateException("empty");
                }
                long item = items[head];
                head = (head + 1) & (items.length - 1);
                size--;
                passed += item;
                return item;
            }
        }
    }

    public static long lockedQueue() {
        Ring ring = new Ring();
        int failures = 0;
        for (int i = 0; i < 400000; i++) {
            try {
                if (i % 200 == 0 || ring.offer(i)) {
                    ring.take();
                }
            } catch (IllegalStateException e) {
                failures++;
            } finally {
                ring.passed++;
            }
        }
        return ring.passed + failures;
    }
}
