import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.Supplier;
import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;

/** The assignment rules hold on every route that stores a reference, and a refusal changes nothing. */
// @expect done
public class StoreRoutes extends Scopes {
    public static final class Holder implements Cloneable {
        volatile Object field;
        final Object[] array = new Object[3];
        final AtomicReference<Object> atomic = new AtomicReference<>();
        final AtomicReferenceArray<Object> atomics = new AtomicReferenceArray<>(2);

        void set(Object value) {
            field = value;
        }

        Holder copy() {
            try {
                return (Holder) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    static final VarHandle FIELD;
    static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(Object[].class);
    static final AtomicReferenceFieldUpdater<Holder, Object> UPDATER =
            AtomicReferenceFieldUpdater.newUpdater(Holder.class, Object.class, "field");
    static Object shared;

    static {
        try {
            FIELD = MethodHandles.lookup().findVarHandle(Holder.class, "field", Object.class);
        } catch (ReflectiveOperationException impossible) {
            throw new AssertionError(impossible);
        }
    }

    interface Store {
        void into(Holder holder, Object value) throws Throwable;
    }

    static final Store[] STORES = {
        (holder, value) -> holder.field = value,
        Holder::set,
        (holder, value) -> holder.array[1] = value,
        (holder, value) -> Arrays.fill(holder.array, 1, 2, value),
        (holder, value) -> System.arraycopy(new Object[] {value}, 0, holder.array, 1, 1),
        (holder, value) -> Array.set(holder.array, 1, value),
        (holder, value) -> Holder.class.getDeclaredField("field").set(holder, value),
        (holder, value) -> FIELD.set(holder, value),
        (holder, value) -> FIELD.compareAndSet(holder, (Object) null, value),
        (holder, value) -> FIELD.getAndSet(holder, value),
        (holder, value) -> ELEMENT.setRelease(holder.array, 1, value),
        (holder, value) -> MethodHandles.lookup().findSetter(Holder.class, "field", Object.class)
                .invoke(holder, value),
        (holder, value) -> UPDATER.lazySet(holder, value),
        (holder, value) -> UPDATER.compareAndSet(holder, null, value),
        (holder, value) -> UPDATER.getAndSet(holder, value),
        (holder, value) -> holder.atomic.compareAndExchange(null, value),
        (holder, value) -> holder.atomics.set(1, value),
    };

    public static void main(String[] args) throws Exception {
        realtime(() -> {
            LTMemory outer = new LTMemory(1 << 20);
            LTMemory inner = new LTMemory(1 << 20);
            in(outer, () -> in(inner, () -> {
                MemoryArea[] areas = {HeapMemory.instance(), IMMORTAL, outer, inner};
                for (int from = 0; from < areas.length; from++) {
                    for (int to = 0; to < areas.length; to++) {
                        everyRoute(areas[from], areas[to].newInstance(Box.class), to < 2 || to <= from);
                    }
                }
                copiesAndStatics(outer);
            }));
            siblings();
        });
        System.out.println("done");
    }

    static void everyRoute(MemoryArea home, Object value, boolean allowed) throws Throwable {
        for (Store store : STORES) {
            Holder holder = (Holder) home.newInstance(Holder.class);
            if (allowed) {
                store.into(holder, value);
            } else {
                refused(IllegalAssignmentError.class, () -> store.into(holder, value));
            }
            same(allowed, holder.field == value || holder.array[1] == value
                    || holder.atomic.get() == value || holder.atomics.get(1) == value);
        }
    }

    /** The value is in the current scope, and each of these would put it in `outer`. */
    static void copiesAndStatics(MemoryArea outer) throws Exception {
        Object value = new Box();
        Object[] array = {value};
        Holder holder = new Holder();
        for (Runnable copy : new Runnable[] {
            array::clone,
            holder::copy,
            () -> Arrays.copyOf(array, 2),
            () -> new WeakReference<>(value).clear(),
            () -> new Thread((Runnable) value::hashCode).getName(),
            () -> ((Supplier<Object>) () -> value).get(),
            () -> shared = value,
        }) {
            refused(IllegalAssignmentError.class, () -> outer.executeInArea(copy));
        }
        Field field = StoreRoutes.class.getDeclaredField("shared");
        refused(IllegalAssignmentError.class, () -> field.set(null, value));
        refused(IllegalAssignmentError.class, () -> System.getProperties().put("key", new String("x")));
        same(null, shared);
    }

    /** Scopes of equal depth, which depth alone could not tell apart. */
    static void siblings() {
        LTMemory parent = scope();
        in(parent, () -> {
            LTMemory left = scope();
            LTMemory right = scope();
            in(left, () -> {
                Box inLeft = new Box();
                int[] refusals = {0};
                Runnable inRight = () -> {
                    Box local = new Box();
                    for (int way = 0; way < 2; way++) {
                        try {
                            (way == 0 ? local : inLeft).value = way == 0 ? inLeft : local;
                        } catch (IllegalAssignmentError expected) {
                            refusals[0]++;
                        }
                    }
                };
                parent.executeInArea(() -> right.enter(inRight));
                same(2, refusals[0]);
            });
        });
    }
}
