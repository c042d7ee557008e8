package javax.realtime;

import java.util.Arrays;

/** The memory side of a schedulable object: its inherited scope stack and its limits. */
final class MemoryContext {
    private final MemoryArea area;
    private final boolean noHeap;

    /** Area numbers, outermost first. The last is the initial area. */
    private final int[] stack;

    /** How much of the stack is the creator's. The schedulable object may itself live there. */
    private final int inherited;

    private volatile MemoryParameters parameters;
    private volatile int threadId;

    // Bytes allocated so far under some parameters. The VM keeps these up to date.
    private long usedInArea;
    private long usedImmortal;

    /** Copies the caller's scope stack. A null area stands for the current one. */
    MemoryContext(Object schedulable, MemoryArea area, MemoryParameters parameters, boolean noHeap) {
        this.noHeap = noHeap;
        this.area = area != null ? area : currentArea();
        if (noHeap && this.area.id == Areas.HEAP) {
            throw new IllegalArgumentException(
                    "a no-heap schedulable object needs a scope or immortal memory as its area");
        }
        requireReachable(schedulable, "schedulable object itself");
        requireReachable(this.area, "memory area's object");
        setParameters(parameters);

        int[] creators = captureStack();
        inherited = creators.length;
        boolean pushes = creators[inherited - 1] != this.area.id;
        stack = pushes ? Arrays.copyOf(creators, inherited + 1) : creators;
        stack[stack.length - 1] = this.area.id;
    }

    MemoryArea area() {
        return area;
    }

    boolean isNoHeap() {
        return noHeap;
    }

    MemoryParameters parameters() {
        return parameters;
    }

    void setParameters(MemoryParameters parameters) {
        requireReachable(parameters, "memory parameters");
        this.parameters = parameters;
        if (threadId != 0) {
            setMetered(threadId, parameters != null);
        }
    }

    /** Throws IllegalArgumentException if a no-heap schedulable object is given a heap object. */
    void requireReachable(Object object, String what) {
        if (noHeap && Areas.isInHeap(object)) {
            throw new IllegalArgumentException(
                    "no-heap code cannot use the heap, but the "
                            + what
                            + " is "
                            + Areas.describe(object)
                            + "; create it in a static initialiser, in immortal memory or in a"
                            + " scope");
        }
    }

    /** Counts one use of each scope on the stack, or throws and counts none. */
    void retain() {
        int retained = 0;
        try {
            for (int innermost = Areas.NONE; retained < stack.length; retained++) {
                if (stack[retained] > 0) {
                    retain(stack[retained], innermost);
                    innermost = stack[retained];
                }
            }
        } finally {
            if (retained < stack.length) {
                releaseBelow(retained);
            }
        }
        countBystanders(1);
    }

    /** Undoes a {@link #retain} that no {@link #run} will follow. */
    void release() {
        countBystanders(-1);
        releaseBelow(stack.length);
    }

    /**
     * Gives the running thread this stack, which has been retained, and runs the logic. The thread
     * leaves the creator's areas only as it ends, since it goes on using objects that live there.
     */
    void run(Runnable logic) {
        beginStack(stack[0], area.id, stack.length - 1);
        for (int i = 1; i < inherited; i++) {
            pushRetained(stack[i]);
        }
        threadId = runningThreadId();
        setMetered(threadId, parameters != null);
        if (inherited == stack.length) {
            runInInitialArea(logic);
            return;
        }
        if (area.id > 0 && Areas.consumed(area.id) == 0) {
            usedInArea = 0;
        }
        int mark = pushRetained(area.id);
        try {
            runInInitialArea(logic);
        } catch (Throwable thrown) {
            Areas.throwAcross(thrown, mark);
        } finally {
            Areas.leave(mark);
        }
    }

    private void runInInitialArea(Runnable logic) {
        try {
            logic.run();
        } finally {
            countBystanders(-1);
        }
    }

    /** A scope that is on the stack only as the next one's ancestor has a child here, not a task. */
    private void countBystanders(int change) {
        int outer = Areas.NONE;
        for (int id : stack) {
            if (id > 0 && outer > 0) {
                countBystander(outer, id, change);
            }
            outer = id > 0 ? id : outer;
        }
    }

    static MemoryArea currentArea() {
        return Areas.withId(Areas.currentId());
    }

    /** Null if the index is out of range. */
    static MemoryArea outerArea(int index) {
        return Areas.withId(idAt(index));
    }

    static native int stackDepth();

    static int initialAreaIndex() {
        int index = indexOfInitialArea();
        if (index < 0) {
            throw new IllegalStateException("the initial area is not on the current scope stack");
        }
        return index;
    }

    /** This object may vanish with the last scope that it releases, so it reads ahead. */
    private void releaseBelow(int end) {
        if (end > 0) {
            int id = stack[end - 1];
            releaseBelow(end - 1);
            if (id > 0) {
                release(id);
            }
        }
    }

    private static native int[] captureStack();

    private static native void retain(int id, int innermost);

    private static native void release(int id);

    private static native void countBystander(int id, int next, int change);

    private native void beginStack(int bottom, int initial, int initialIndex);

    private static native int pushRetained(int id);

    private static native int runningThreadId();

    private native void setMetered(int thread, boolean metered);

    private static native int idAt(int index);

    private static native int indexOfInitialArea();
}
