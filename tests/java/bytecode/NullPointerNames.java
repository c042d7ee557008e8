// @javac -g

/** With debugging information, a NullPointerException's message names the variables. */
public class NullPointerNames {
    static int scopes(String[][] table, int row) {
        {
            String first = "";
            row += first.length();
        }
        String second = table[row][0];
        return second.length();
    }

    public static void main(String[] arguments) {
        Show.value("parameter", () -> scopes(null, 0));
        Show.value("index", () -> scopes(new String[1][], 0));
        Show.value("reused slot", () -> scopes(new String[1][1], 0));
    }
}
