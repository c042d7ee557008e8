/** A steady amount of live data, in arrays of mixed sizes that replace each other at random. */
public final class Churn {
    /** What the VM adds to an array, at most. */
    private static final int OVERHEAD = 24;

    /** After so many rounds the sizes repeat. */
    public static final int DRIFT_ROUNDS = 8;

    private final byte[][] slots;
    private final int liveBytes;
    private int bytes;
    private long seed = 1;

    public Churn(int liveBytes) {
        this.liveBytes = liveBytes;
        slots = new byte[liveBytes / 100][];
        bytes = 4 * slots.length;
    }

    /** Allocates about as much as is live. The usual size drifts, so old holes suit new arrays badly. */
    public void round(int round) {
        for (int allocated = 0; allocated < liveBytes; ) {
            int length = 1 + (random(100) == 0 ? random(4000) : random(24) + 80 + 24 * (round % DRIFT_ROUNDS));
            int slot = random(slots.length);
            drop(slot);
            while (bytes + length + OVERHEAD > liveBytes) {
                drop(random(slots.length));
            }
            slots[slot] = new byte[length];
            slots[slot][length - 1] = (byte) slot;
            bytes += length + OVERHEAD;
            allocated += length + OVERHEAD;
        }
    }

    private void drop(int slot) {
        byte[] array = slots[slot];
        if (array != null) {
            if (array[array.length - 1] != (byte) slot) {
                throw new AssertionError("slot " + slot + " is damaged");
            }
            bytes -= array.length + OVERHEAD;
            slots[slot] = null;
        }
    }

    private int random(int bound) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % bound;
    }
}
