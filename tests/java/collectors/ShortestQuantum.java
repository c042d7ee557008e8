/** A step of one unit of work still gets a cycle on, in every phase. */
// @no-stress
// @run --clock=virtual --gc-quantum=1ns
// @timeout 10
// @expect cleared: true
import java.lang.ref.WeakReference;

public class ShortestQuantum {
    public static void main(String[] args) {
        WeakReference<Object> weak = new WeakReference<>(new Object[1000]);
        System.gc();
        System.out.println("cleared: " + weak.refersTo(null));
    }
}
