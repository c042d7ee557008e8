package javax.realtime;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import jdk.internal.access.SharedSecrets;
import jdk.internal.reflect.CallerSensitive;
import jdk.internal.reflect.Reflection;

/** A place where objects are allocated: the heap, immortal memory or a scope. */
public abstract class MemoryArea {
    /** The VM's number for this area. */
    int id;

    private final Runnable logic;

    /** Keeps the claim on a physical area's range. */
    private PhysicalRange physicalRange;

    /** For subclasses. Only those of {@link ScopedMemory} get a backing store. */
    protected MemoryArea(long size) {
        this(size, null);
    }

    /** For subclasses, with the logic that {@link #enter()} runs. */
    protected MemoryArea(long size, Runnable logic) {
        if (size < 0) {
            throw new IllegalArgumentException("the size is negative: " + size);
        }
        this.logic = logic;
    }

    /** For subclasses, with an estimated size. */
    protected MemoryArea(SizeEstimator size) {
        this(bytesOf(size), null);
    }

    /** For subclasses, with an estimated size and the logic that {@link #enter()} runs. */
    protected MemoryArea(SizeEstimator size, Runnable logic) {
        this(bytesOf(size), logic);
    }

    /** Makes an immortal area in physical memory. */
    MemoryArea(PhysicalRange range, Runnable logic) {
        this(range.size, logic);
        id = Areas.createMappedImmortal(this, range.size);
        place(range);
    }

    /** Returns the area that holds the object. */
    public static MemoryArea getMemoryArea(Object object) {
        return Areas.withId(Areas.idOf(Checks.notNull(object, "object")));
    }

    /** Runs the constructor's logic with this area pushed on the scope stack. */
    public void enter() {
        enter(logic);
    }

    /**
     * Runs the logic with this area pushed on the scope stack.
     *
     * @throws ScopedCycleException if this is a scope that is in use under another parent
     * @throws ThrowBoundaryError in place of a throwable that was allocated in the scope
     */
    public void enter(Runnable logic) {
        Checks.notNull(logic, "logic");
        Areas.requireSchedulable("enter");
        runInside(logic, false, 0);
    }

    /**
     * Runs the logic with this area current, and the scope stack cut back to it.
     *
     * @throws InaccessibleAreaException if this is a scope that is not on the stack
     */
    public void executeInArea(Runnable logic) {
        Checks.notNull(logic, "logic");
        int mark = makeCurrent("executeInArea");
        try {
            logic.run();
        } finally {
            Areas.leave(mark);
        }
    }

    /** Allocates an array in this area, which must be as for {@link #executeInArea}. */
    public Object newArray(Class<?> type, int number) {
        if (Checks.notNull(type, "element type") == void.class || number < 0) {
            throw new IllegalArgumentException("cannot make " + type + "[" + number + "]");
        }
        int mark = makeCurrent("newArray");
        try {
            return Array.newInstance(type, number);
        } finally {
            Areas.leave(mark);
        }
    }

    /** Allocates an object in this area and runs its constructor without arguments there. */
    @CallerSensitive
    public Object newInstance(Class<?> type) throws InstantiationException, IllegalAccessException {
        Checks.notNull(type, "class");
        Class<?> caller = Reflection.getCallerClass();
        int mark = makeCurrent("newInstance");
        try {
            return Areas.instantiate(type, caller);
        } finally {
            Areas.leave(mark);
        }
    }

    /** Allocates an object in this area and runs a constructor there. Null means no arguments. */
    @CallerSensitive
    public Object newInstance(Constructor<?> constructor, Object[] arguments)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        Checks.notNull(constructor, "constructor");
        Class<?> caller = Reflection.getCallerClass();
        int mark = makeCurrent("newInstance");
        try {
            return SharedSecrets.getJavaLangReflectAccess()
                    .newInstance(constructor, arguments, caller);
        } finally {
            Areas.leave(mark);
        }
    }

    /** Returns the size in bytes. */
    public long size() {
        return Areas.size(id);
    }

    /** Returns the bytes that objects take, headers included. */
    public long memoryConsumed() {
        return Areas.consumed(id);
    }

    /** Returns the bytes that are still free. */
    public long memoryRemaining() {
        return size() - memoryConsumed();
    }

    /**
     * Extension (Higuera et al.): returns what it costs a store to check a reference between kinds
     * of area. It is measured on the real clock, and is one bytecode on the virtual one.
     */
    public RelativeTime getWriteBarrierOverhead() {
        return GarbageCollector.duration(Areas.checkCost(0));
    }

    final Runnable logic() {
        return logic;
    }

    final void place(PhysicalRange range) {
        physicalRange = range;
        physicalRange.placeUnder(id);
    }

    /** Enters and leaves from one frame, so that a stack overflow cannot come between them. */
    final void runInside(Runnable logic, boolean joinFirst, long deadline) {
        int mark = Areas.enter(id, joinFirst, deadline);
        try {
            logic.run();
        } catch (Throwable thrown) {
            Areas.throwAcross(thrown, mark);
        } finally {
            Areas.leave(mark);
        }
    }

    static long bytesOf(SizeEstimator size) {
        return Checks.notNull(size, "size estimator").getEstimate();
    }

    private int makeCurrent(String operation) {
        if (id > 0) {
            Areas.requireSchedulable(operation);
        }
        return Areas.switchTo(id);
    }
}
