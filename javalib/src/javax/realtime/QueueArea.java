package javax.realtime;

/** Chooses where a wait-free queue keeps its buffer. */
final class QueueArea {
    private QueueArea() {}

    /** A null area stands for the ends' nearest common scope, or else immortal memory. */
    static MemoryArea choose(Runnable writer, Runnable reader, MemoryArea area) {
        checkEnd(writer, "writer");
        checkEnd(reader, "reader");
        if (area == null) {
            return writer != null && reader != null
                    ? nearestCommonScope(writer, reader)
                    : ImmortalMemory.instance();
        }
        if (!suits(area.id, writer) || !suits(area.id, reader)) {
            throw new MemoryScopeException(
                    "the queue's "
                            + (suits(area.id, writer) ? "reader" : "writer")
                            + " cannot reach "
                            + (area.id == Areas.HEAP ? "the heap" : area.toString()));
        }
        return area;
    }

    private static void checkEnd(Runnable end, String role) {
        if (end != null && !(end instanceof Thread) && !(end instanceof Schedulable)) {
            throw new IllegalArgumentException(
                    "the " + role + " must be null, a thread or a schedulable object");
        }
    }

    private static MemoryArea nearestCommonScope(Runnable writer, Runnable reader) {
        for (int index = MemoryContext.stackDepth() - 1; index >= 0; index--) {
            if (MemoryContext.outerArea(index) instanceof ScopedMemory scope
                    && suits(scope.id, writer)
                    && suits(scope.id, reader)) {
                return scope;
            }
        }
        return ImmortalMemory.instance();
    }

    private static boolean suits(int area, Runnable end) {
        MemoryContext context = contextOf(end);
        if (area == Areas.HEAP) {
            return context == null || !context.isNoHeap();
        }
        if (area < 0 || end == null) {
            return true;
        }
        return context != null && (context.area().id == area || Areas.isWithin(end, area));
    }

    /** Null for a plain thread. */
    private static MemoryContext contextOf(Runnable end) {
        boolean known = end instanceof RealtimeThread || end instanceof AsyncEventHandler;
        return known ? SchedulableState.of((Schedulable) end).memoryContext() : null;
    }
}
