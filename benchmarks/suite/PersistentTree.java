/** Allocation with live data: an immutable balanced tree, of which recent versions are kept. */
public final class PersistentTree extends Benchmark {
    static final class Node<K extends Comparable<K>> {
        final K key;
        final Node<K> left;
        final Node<K> right;
        final int height;

        Node(Node<K> left, K key, Node<K> right) {
            this.key = key;
            this.left = left;
            this.right = right;
            this.height = 1 + Math.max(height(left), height(right));
        }

        Node<K> rotateLeft() {
            return new Node<>(new Node<>(left, key, right.left), right.key, right.right);
        }

        Node<K> rotateRight() {
            return new Node<>(left.left, left.key, new Node<>(left.right, key, right));
        }

        int lean() {
            return height(right) - height(left);
        }
    }

    private final Object[] versions = new Object[1000];
    private Node<Integer> root;

    private static int height(Node<?> node) {
        return node == null ? 0 : node.height;
    }

    private static <K extends Comparable<K>> Node<K> join(Node<K> left, K key, Node<K> right) {
        int lean = height(right) - height(left);
        if (lean > 1) {
            return new Node<>(left, key, right.lean() < 0 ? right.rotateRight() : right).rotateLeft();
        }
        if (lean < -1) {
            return new Node<>(left.lean() > 0 ? left.rotateLeft() : left, key, right).rotateRight();
        }
        return new Node<>(left, key, right);
    }

    private static <K extends Comparable<K>> Node<K> insert(Node<K> node, K key) {
        if (node == null) {
            return new Node<>(null, key, null);
        }
        int order = key.compareTo(node.key);
        if (order == 0) {
            return new Node<>(node.left, key, node.right);
        }
        return order < 0
                ? join(insert(node.left, key), node.key, node.right)
                : join(node.left, node.key, insert(node.right, key));
    }

    @Override
    long round() {
        for (int i = 0; i < versions.length; i++) {
            root = insert(root, random(100_000));
            versions[i] = root;
        }
        return root.key + root.height;
    }

    public static void main(String[] args) {
        new PersistentTree().run(args, 70);
    }
}
