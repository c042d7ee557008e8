package javax.realtime;

/**
 * Returns the backing store of a scope whose object is in the heap, once that object is garbage.
 * The VM itself returns those of scopes whose objects are in other scopes.
 */
final class BackingStore {
    private static final long LEAST_BYTES_BETWEEN_COLLECTIONS = 256L << 20;

    /** A scope's object is small, so dead scopes alone would seldom start a collection. */
    private static long collectAtBytes = LEAST_BYTES_BETWEEN_COLLECTIONS;

    private final ScopedMemory scope;

    private BackingStore(ScopedMemory scope) {
        this.scope = scope;
    }

    /** Gives the scope its memory, or throws OutOfMemoryError. */
    static void provide(ScopedMemory scope, long size, boolean mapped) {
        boolean inHeap = Areas.isInHeap(scope);
        if (inHeap && Areas.allScopesBytes() > collectAtBytes) {
            collectDeadScopes();
        }
        scope.id = Areas.createScope(scope, size, mapped);
        if (scope.id == Areas.NONE && !Areas.isNoHeapThread()) {
            collectDeadScopes();
            scope.id = Areas.createScope(scope, size, mapped);
        }
        if (scope.id == Areas.NONE) {
            Areas.refuseScope(size);
        }
        if (inHeap) {
            scope.store = new BackingStore(scope);
        }
    }

    static void collectDeadScopes() {
        System.gc();
        System.runFinalization();
        collectAtBytes = 2 * Areas.allScopesBytes() + LEAST_BYTES_BETWEEN_COLLECTIONS;
    }

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        int id = scope.id;
        scope.id = Areas.NONE;
        if (!Areas.destroyScope(id)) {
            // Another finaliser has brought the scope back to life, and it is in use.
            scope.id = id;
            scope.store = new BackingStore(scope);
        }
    }
}
