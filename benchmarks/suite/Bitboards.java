/** Long and bit arithmetic: counts the positions of a Reversi game tree, and hashes them. */
public final class Bitboards extends Benchmark {
    private static final long INNER_COLUMNS = 0x7e7e7e7e7e7e7e7eL;
    private static final int[] DIRECTIONS = {1, -1, 7, -7, 8, -8, 9, -9};

    private static long shift(long board, int direction) {
        return direction > 0 ? board << direction : board >>> -direction;
    }

    /** The unbroken lines of the opponent's discs that start beside the origins. */
    private static long lines(long origins, long theirs, int direction) {
        long passable = direction == 8 || direction == -8 ? theirs : theirs & INNER_COLUMNS;
        long line = 0;
        long front = shift(origins, direction) & passable;
        while (front != 0) {
            line |= front;
            front = shift(front, direction) & passable;
        }
        return line;
    }

    private static long mix(long value) {
        value = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        value = (value ^ value >>> 27) * 0x94d049bb133111ebL;
        return value ^ value >>> 31;
    }

    private static long explore(long mine, long theirs, int depth) {
        if (depth == 0) {
            return mix(mine ^ Long.rotateLeft(theirs, 17)) % 1000 + Long.bitCount(mine);
        }
        long moves = 0;
        for (int direction : DIRECTIONS) {
            moves |= shift(lines(mine, theirs, direction), direction);
        }
        long total = 0;
        for (moves &= ~(mine | theirs); moves != 0; moves &= moves - 1) {
            long move = moves & -moves;
            long flipped = 0;
            for (int direction : DIRECTIONS) {
                long line = lines(move, theirs, direction);
                if ((shift(line, direction) & mine) != 0) {
                    flipped |= line;
                }
            }
            total += explore(theirs ^ flipped, mine | move | flipped, depth - 1);
        }
        return total;
    }

    @Override
    long round() {
        return explore(0x0000000810000000L, 0x0000001008000000L | 1L << random(24), 6);
    }

    public static void main(String[] args) {
        new Bitboards().run(args, 35);
    }
}
