/** -verbose:gc gives a line for each cycle, with its cause. */
// @run -verbose:gc
// @stderr (requested)
// @stderr live; worked
// @exit 0
public class VerboseGc {
    public static void main(String[] args) {
        System.gc();
    }
}
