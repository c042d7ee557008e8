package java.lang.invoke;

import java.io.ObjectStreamField;
import jdk.internal.rtjvm.patch.Immortal;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Method types are immortal, as classes are, so that every thread and area can share them. */
@Patch(value = "java.lang.invoke.MethodType", replacesInitializer = true)
final class MethodTypePatch {
    @Shadow
    static final boolean $assertionsDisabled = Boolean.TRUE;

    @Shadow
    static final Class<?>[] NO_PTYPES = {};

    @Shadow
    private static final MethodType[] objectOnlyTypes = new MethodType[20];

    @Shadow
    private static final Class<?>[] METHOD_HANDLE_ARRAY = {MethodHandle.class};

    @Shadow
    private static final ObjectStreamField[] serialPersistentFields = {};

    /** The root of a tree of all types, in which each level consumes one bit of the hash. */
    private static final MethodTypePatch ROOT = new MethodTypePatch(null, NO_PTYPES);

    private MethodTypePatch even;
    private MethodTypePatch odd;

    @Shadow
    private final Class<?> rtype;

    @Shadow
    private final Class<?>[] ptypes;

    @Shadow
    private MethodTypeForm form;

    @Shadow
    private MethodTypePatch(Class<?> result, Class<?>[] parameters) {
        rtype = result;
        ptypes = parameters;
    }

    @Shadow
    private static native int checkPtypes(Class<?>[] parameters);

    @Shadow
    @Immortal
    native String toMethodDescriptorString();

    @Replace
    static MethodType makeImpl(Class<?> result, Class<?>[] parameters, boolean trusted) {
        MethodTypePatch nearest = search(result, parameters, hash(result, parameters));
        if (!nearest.is(result, parameters)) {
            checkPtypes(parameters);
            nearest = add(result, parameters);
        }
        return (MethodType) (Object) nearest;
    }

    private static int hash(Class<?> result, Class<?>[] parameters) {
        int hash = result.hashCode();
        for (Class<?> parameter : parameters) {
            hash = 31 * hash + parameter.hashCode();
        }
        return hash;
    }

    private boolean is(Class<?> result, Class<?>[] parameters) {
        boolean same = rtype == result && ptypes.length == parameters.length;
        for (int i = 0; same && i < parameters.length; i++) {
            same = ptypes[i] == parameters[i];
        }
        return same;
    }

    /** The type itself, or the node that would be its parent. */
    private static MethodTypePatch search(Class<?> result, Class<?>[] parameters, int hash) {
        MethodTypePatch node = ROOT;
        for (int path = hash; !node.is(result, parameters); path >>>= 1) {
            MethodTypePatch child = (path & 1) == 0 ? node.even : node.odd;
            if (child == null) {
                break;
            }
            node = child;
        }
        return node;
    }

    @Immortal
    private static synchronized MethodTypePatch add(Class<?> result, Class<?>[] parameters) {
        MethodTypePatch fresh = new MethodTypePatch(result, parameters.clone());
        fresh.form = MethodTypeForm.findForm((MethodType) (Object) fresh);
        MethodTypePatch node = ROOT;
        for (int path = hash(result, fresh.ptypes); !node.is(result, fresh.ptypes); path >>>= 1) {
            if ((path & 1) == 0) {
                node = node.even != null ? node.even : (node.even = fresh);
            } else {
                node = node.odd != null ? node.odd : (node.odd = fresh);
            }
        }
        return node;
    }
}
