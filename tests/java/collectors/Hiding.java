/**
 * Moves the only reference to an object between stacks, fields, statics, long arrays and weak
 * references, by single stores and by array copies. Under --gc-stress each such move needs one of
 * the barriers.
 */
import java.lang.ref.WeakReference;
import java.util.Arrays;

public class Hiding {
    static final int THREADS = 3;
    static final int MOVES = 3000;

    static final class Box {
        Box inside;
        final int number;

        Box(int number) {
            this.number = number;
        }
    }

    static final Box[] IMMORTAL = new Box[THREADS];
    static final Box[] NOTHING = new Box[1];

    final int id;
    final Box shelf = new Box(0);
    final Box[] longArray = new Box[1500];
    final int[] visits = new int[1500];
    int seed;
    long checksum;

    Hiding(int id) {
        this.id = id;
        seed = id;
    }

    int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 8) % bound;
    }

    /** Gives the collector a few steps. */
    void dawdle() {
        for (int i = random(3); i > 0; i--) {
            Garbage.make(8);
        }
        if (random(16) == 0) {
            Thread.yield();
        }
    }

    Box hide(Box box) {
        switch (random(5)) {
            case 0 -> shelf.inside = box;
            case 1 -> IMMORTAL[id] = box;
            case 2 -> longArray[longArray.length - 1] = box;
            case 3 -> longArray[0] = box;
            default -> {
                Box wrapper = new Box(-1);
                wrapper.inside = box;
                return wrapper;
            }
        }
        return null;
    }

    Box find(Box wrapper) {
        Box found = wrapper != null ? wrapper.inside
                : shelf.inside != null ? shelf.inside
                : IMMORTAL[id] != null ? IMMORTAL[id]
                : longArray[0] != null ? longArray[0] : longArray[longArray.length - 1];
        shelf.inside = null;
        IMMORTAL[id] = null;
        erase(0);
        erase(longArray.length - 1);
        return found;
    }

    void erase(int index) {
        if (random(2) == 0) {
            longArray[index] = null;
        } else {
            System.arraycopy(NOTHING, 0, longArray, index, 1);
        }
    }

    /** The box waits in a frame that the scan of a deep stack comes to late. */
    void descend(int depth) {
        if (depth == 0) {
            dawdle();
        } else {
            descend(depth - 1);
        }
    }

    Box holdWeakly(int number) {
        WeakReference<Box> weak = new WeakReference<>(new Box(number));
        for (int i = random(8); i > 0; i--) {
            dawdle();
        }
        Box box = weak.get();
        return box != null ? box : new Box(number);
    }

    /** Each copy is born black, and the array before it is dropped without a store. */
    Box passAlongCopies(int number) {
        Box[] carrier = {new Box(number)};
        for (int i = random(16); i > 0; i--) {
            dawdle();
            Box[] next = new Box[1];
            System.arraycopy(carrier, 0, next, 0, 1);
            carrier = next;
        }
        return carrier[0];
    }

    void run() {
        Box box = new Box(0);
        for (int move = 0; move < MOVES; move++) {
            descend(random(40));
            Box wrapper = hide(box);
            box = null;
            dawdle();
            box = find(wrapper);
            wrapper = null;
            visits[random(visits.length)]++;
            checksum = checksum * 31 + box.number;
            if (random(4) == 0) {
                box = random(2) == 0 ? holdWeakly(move) : passAlongCopies(move);
            }
        }
        checksum += Arrays.hashCode(visits);
    }

    public static void main(String[] args) throws InterruptedException {
        Hiding[] players = new Hiding[THREADS];
        Thread[] threads = new Thread[THREADS];
        for (int id = 0; id < THREADS; id++) {
            players[id] = new Hiding(id);
            threads[id] = new Thread(players[id]::run);
            threads[id].start();
        }
        for (int id = 0; id < THREADS; id++) {
            threads[id].join();
            System.out.println(players[id].checksum);
        }
    }
}
