/** The samples of scoped memory and of portals. */
// @classpath {samples}
// @run --scope-parent=entry
// @run --scope-parent=creation
// @expect The workers counted 10 words.
// @expect The session is over, and 0 bytes remain.
// @expect Frame 1 has the median 500, and left 0 bytes in the scope.
// @expect Frame 2 has the median 1000, and left 0 bytes in the scope.
// @expect Frame 3 has the median 1500, and left 0 bytes in the scope.
// @expect Refused: cannot store an int[] in scope #2 (LTMemory of 64 KB) into field lastFrame of a ScopedFrames in the heap: the reference would dangle once scope #2 is reclaimed, so nothing in the heap or in immortal memory may refer to a scoped object
public class ScopeSamples {
    public static void main(String[] args) throws Exception {
        ScopePortal.main(args);
        ScopedFrames.main(args);
    }
}
