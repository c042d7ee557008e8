// @ecj -source 1.3 -target 1.1

/** Compilers for Java 1.1 turn each finally block into a subroutine, with jsr and ret. */
public class Subroutines {
    static StringBuffer log = new StringBuffer();

    static void step(String name, boolean fails) {
        log.append(name);
        if (fails) {
            throw new IllegalStateException(name);
        }
    }

    /** One slot holds a reference, an int or an exception while the subroutine collects garbage. */
    static Object sharedSlot(int way) {
        try {
            if (way == 0) {
                return new StringBuffer("kept").append(way);
            }
            step("a", way == 1);
            int number = 0x7FFFFFF0 + way;
            step("b", number < 0);
        } finally {
            System.gc();
            log.append(new int[way].length);
        }
        return "end";
    }

    static long nested(int way) {
        long total = 1;
        try {
            try {
                step("a", (way & 1) != 0);
                if ((way & 2) != 0) {
                    return total << 40;
                }
            } finally {
                try {
                    step("b", (way & 4) != 0);
                } catch (IllegalStateException inner) {
                    total += 10;
                } finally {
                    step("c", (way & 8) != 0);
                }
            }
        } catch (IllegalStateException outer) {
            total += 100;
        } finally {
            step("d", (way & 16) != 0);
        }
        return total;
    }

    static int leavesByJumping(int limit) {
        int round = 0;
        while (true) {
            try {
                step("t", round % 2 == 1);
            } finally {
                if (++round < limit) {
                    continue;
                }
                if (round > 0) {
                    break;
                }
            }
        }
        return round;
    }

    static int assignedInFinally(boolean early) {
        int result = 0;
        try {
            if (early) {
                return 1;
            }
            result = 2;
        } finally {
            if (early) {
                result = 3;
            }
        }
        return result;
    }

    static double locked(Object lock, boolean fails) {
        synchronized (lock) {
            try {
                step("s", fails);
                return 2.5;
            } finally {
                log.append(Thread.holdsLock(lock));
            }
        }
    }

    static String run(int test, int way) {
        try {
            switch (test) {
                case 0:
                    return sharedSlot(way).toString();
                case 1:
                    return String.valueOf(nested(way));
                case 2:
                    return String.valueOf(leavesByJumping(way));
                case 3:
                    return String.valueOf(assignedInFinally(way == 0));
                default:
                    return String.valueOf(locked(log, way == 0));
            }
        } catch (IllegalStateException thrown) {
            return "threw " + thrown.getMessage();
        }
    }

    public static void main(String[] arguments) {
        int[] ways = {3, 32, 4, 2, 2};
        for (int test = 0; test < ways.length; test++) {
            for (int way = 0; way < ways[test]; way++) {
                log.setLength(0);
                System.out.println(test + "/" + way + ": " + run(test, way) + " after " + log);
            }
        }
        int total = 0;
        for (int round = 0; round < 20000; round++) {
            total += assignedInFinally(round % 3 == 0);
        }
        System.out.println(total + " " + Subroutines.class.getName());
    }
}
