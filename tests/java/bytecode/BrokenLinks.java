/** Classes that do not fit together, or that reach for what is not theirs, fail to link. */
public class BrokenLinks {
    public static void main(String[] arguments) throws Exception {
        Assembled.runAll("cases.j");
    }
}
