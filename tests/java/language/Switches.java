/** Dense and sparse switches at the ends of the range, and those on strings and enums. */
public class Switches {
    enum Light { RED, AMBER, GREEN }

    @SuppressWarnings("fallthrough")
    static int dense(int key) {
        int result = 0;
        switch (key) {
            case -2:
                result += 1;
            case -1:
                result += 10;
                break;
            default:
                result += 100;
            case 1:
                result += 1000;
                break;
            case 2:
                return -1;
        }
        return result;
    }

    static int atTheTop(int key) {
        return switch (key) {
            case Integer.MAX_VALUE - 2 -> 1;
            case Integer.MAX_VALUE - 1 -> 2;
            case Integer.MAX_VALUE -> 3;
            default -> 0;
        };
    }

    static int atTheBottom(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case Integer.MIN_VALUE + 1 -> 2;
            case Integer.MIN_VALUE + 2 -> 3;
            default -> 0;
        };
    }

    static int sparse(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case -1000, 0 -> 2;
            case 1000 -> 3;
            case Integer.MAX_VALUE -> 4;
            default -> 0;
        };
    }

    static int withoutCases(int key) {
        switch (key++) {
            default:
                return key;
        }
    }

    /** Aa and BB have the same hash code. */
    static int named(String name) {
        return switch (name) {
            case "Aa" -> 1;
            case "BB" -> 2;
            case "" -> 3;
            default -> 0;
        };
    }

    static Light after(Light light) {
        return switch (light) {
            case RED -> Light.GREEN;
            case GREEN -> Light.AMBER;
            case AMBER -> Light.RED;
        };
    }

    public static void main(String[] arguments) {
        for (int centre : new int[] {0, -1000, 1000, Integer.MIN_VALUE}) {
            for (int offset = -4; offset <= 4; offset++) {
                int key = centre + offset;
                System.out.println(key + ": " + dense(key) + " " + atTheTop(key) + " "
                        + atTheBottom(key) + " " + sparse(key) + " " + withoutCases(key));
            }
        }
        for (String name : new String[] {"Aa", "BB", "C#", "", null}) {
            Show.value(name, () -> named(name));
        }
        for (Light light : new Light[] {Light.RED, Light.AMBER, Light.GREEN, null}) {
            Show.value("after " + light, () -> after(light));
        }
    }
}
