// @classpath /usr/share/java/asm.jar
// @no-stress

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.H_GETFIELD;
import static org.objectweb.asm.Opcodes.H_GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_PUTSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.invoke.StringConcatFactory;
import java.lang.reflect.Method;
import java.lang.runtime.ObjectMethods;
import java.util.Arrays;
import java.util.function.Consumer;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Dynamic constants, handle constants and call sites, both sound and malicious. */
public class Bootstrapping {
    static final String OBJECT = "Ljava/lang/Object;";
    static final String STRING = "Ljava/lang/String;";
    static final String SUPPLIER = "java/util/function/Supplier";
    static int calls;

    static Object listing(Lookup lookup, String name, Class<?> type, Object... arguments) {
        return ++calls + name + type.getSimpleName() + Arrays.toString(arguments);
    }

    static int number(Lookup lookup, String name, Class<?> type) {
        return 7;
    }

    static Object failing(Lookup lookup, String name, Object type) {
        System.out.println("failing runs");
        throw new IllegalStateException();
    }

    static CallSite selfChanging(Lookup lookup, String name, MethodType type, String first) {
        MutableCallSite site = new MutableCallSite(type);
        site.setTarget(MethodHandles.insertArguments(handleOfChange(), 0, site, first));
        return site;
    }

    static Object change(MutableCallSite site, String result) {
        site.setTarget(MethodHandles.constant(Object.class, "changed"));
        return result;
    }

    static MethodHandle handleOfChange() {
        try {
            return MethodHandles.lookup().unreflect(method(Bootstrapping.class, "change"));
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    static Object mistyped(Lookup lookup, String name, MethodType type) {
        return switch (name) {
            case "site" -> new ConstantCallSite(MethodHandles.constant(int.class, 1));
            case "text" -> name;
            default -> null;
        };
    }

    static Method method(Class<?> owner, String name) {
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .max((a, b) -> a.getParameterCount() - b.getParameterCount())
                .orElseThrow();
    }

    static Handle bootstrap(Class<?> owner, String name) {
        return handle(H_INVOKESTATIC, Type.getInternalName(owner), name,
                Type.getMethodDescriptor(method(owner, name)));
    }

    static Handle own(String name) {
        return bootstrap(Bootstrapping.class, name);
    }

    static Handle handle(int kind, String owner, String name, String descriptor) {
        return new Handle(kind, owner, name, descriptor, kind == H_INVOKEINTERFACE);
    }

    static void constant(String label, Object value) throws Exception {
        Forge.show(label, code -> code.visitLdcInsn(value));
    }

    static void dynamic(String name, String type, Handle bootstrap, Object... arguments)
            throws Exception {
        constant("dynamic " + name, new ConstantDynamic(name, type, bootstrap, arguments));
    }

    static void site(String name, Handle bootstrap, Object... arguments) throws Exception {
        Forge.show("site " + name,
                code -> code.visitInvokeDynamicInsn(name, "()" + OBJECT, bootstrap, arguments));
    }

    public static void main(String[] args) throws Exception {
        dynamicConstants();
        handleConstants();
        callSites();
        lambdas();
        concatenationsAndRecords();
    }

    static void dynamicConstants() throws Exception {
        ConstantDynamic inner = new ConstantDynamic("inner", "I", own("number"));
        dynamic("all", OBJECT, own("listing"), 1, 2L, 3f, 4d, "s", Type.getType("[I"),
                Type.getMethodType("(I)V"), own("number"), inner);
        dynamic("null", STRING, bootstrap(ConstantBootstraps.class, "nullConstant"));
        dynamic("SECONDS", "Ljava/util/concurrent/TimeUnit;",
                bootstrap(ConstantBootstraps.class, "enumConstant"));
        dynamic("invoked", STRING, bootstrap(ConstantBootstraps.class, "invoke"),
                handle(H_INVOKEVIRTUAL, "java/lang/String", "repeat", "(I)" + STRING), "ab", 2);
        dynamic("mistyped", "[I", own("listing"));
        dynamic("failing", OBJECT, own("failing"));
        dynamic("missing", "LNoSuch;", own("listing"));
        dynamic("surplus", OBJECT, own("number"), 1);
        Forge.show("widened", code -> {
            code.visitLdcInsn(new ConstantDynamic("wide", "D", own("number")));
            code.visitMethodInsn(INVOKESTATIC, "java/lang/String", "valueOf", "(D)" + STRING, false);
        });
    }

    static void handleConstants() throws Exception {
        constant("type", Type.getMethodType("([JLjava/util/List;)V"));
        constant("missing type", Type.getMethodType("(LNoSuch;)V"));
        constant("getter", handle(H_GETSTATIC, "Bootstrapping", "calls", "I"));
        constant("constructor", handle(H_NEWINVOKESPECIAL, "java/lang/Error", "<init>", "()V"));
        constant("interface", handle(H_INVOKEINTERFACE, SUPPLIER, "get", "()" + OBJECT));
        constant("protected", handle(H_INVOKEVIRTUAL, "java/lang/Object", "clone", "()" + OBJECT));
        constant("super", handle(H_INVOKESPECIAL, "java/lang/Object", "hashCode", "()I"));
        constant("private", handle(H_GETFIELD, "java/lang/String", "value", "[B"));
        constant("final", handle(H_PUTSTATIC, "java/lang/Boolean", "TRUE", "Ljava/lang/Boolean;"));
        constant("no field", handle(H_GETFIELD, "java/lang/String", "none", "I"));
        constant("no method", handle(H_INVOKESTATIC, "java/lang/String", "none", "()V"));
        constant("not static", handle(H_INVOKESTATIC, "java/lang/String", "length", "()I"));
    }

    static void callSites() throws Exception {
        site("mutable", own("selfChanging"), "first");
        site("wrong argument", own("selfChanging"), 1);
        site("failing", own("failing"));
        site("site", own("mistyped"));
        site("text", own("mistyped"));
        site("null", own("mistyped"));
    }

    /** Makes a Supplier that has captured a null of that type, if there is one, and calls it. */
    static Consumer<MethodVisitor> supplying(String captured, Handle target) {
        return code -> {
            if (!captured.isEmpty()) {
                code.visitInsn(ACONST_NULL);
            }
            Type type = Type.getMethodType("()" + OBJECT);
            code.visitInvokeDynamicInsn("get",
                    "(" + captured.replace("this", "L" + Forge.self() + ";") + ")L" + SUPPLIER + ";",
                    bootstrap(LambdaMetafactory.class, "metafactory"), type, target, type);
            code.visitMethodInsn(INVOKEINTERFACE, SUPPLIER, "get", "()" + OBJECT, true);
        };
    }

    static void lambdas() throws Exception {
        Handle trim = handle(H_INVOKEVIRTUAL, "java/lang/String", "trim", "()" + STRING);
        Forge.show("sound lambda", supplying("", handle(H_INVOKESTATIC, "java/lang/System",
                "lineSeparator", "()" + STRING)));
        Forge.show("no receiver", supplying("", trim));
        Forge.show("wrong receiver", supplying("Ljava/lang/Integer;", trim));
        Forge.show("field target", supplying("", handle(H_GETSTATIC, "Bootstrapping", "calls", "I")));
        Forge.show("foreign special target",
                supplying("this", handle(H_INVOKESPECIAL, "java/lang/String", "trim", "()" + STRING)));
        Forge.show("protected constructor", "java/util/Calendar",
                supplying("", handle(H_NEWINVOKESPECIAL, "java/util/Calendar", "<init>", "()V")));
    }

    static void concatenation(String recipe, Object... constants) throws Exception {
        Object[] arguments = Arrays.copyOf(new Object[] {recipe}, 1 + constants.length);
        System.arraycopy(constants, 0, arguments, 1, constants.length);
        Forge.show("concatenation", code -> {
            code.visitLdcInsn(5L);
            code.visitInvokeDynamicInsn("join", "(J)" + STRING,
                    bootstrap(StringConcatFactory.class, "makeConcatWithConstants"), arguments);
        });
    }

    static void concatenationsAndRecords() throws Exception {
        concatenation("<\2\1\2>", "a", "b");
        concatenation("<\2\1\2>", 1.5, Type.getType("[I"));
        concatenation("\1\1");
        concatenation("\1\2");
        Forge.showHidden("record method of a namesake", code -> {
            Type self = Type.getObjectType(Forge.self());
            code.visitInsn(ACONST_NULL);
            code.visitInvokeDynamicInsn("toString", "(" + self + ")" + STRING,
                    bootstrap(ObjectMethods.class, "bootstrap"), self, "text",
                    handle(H_GETFIELD, Forge.self(), "text", STRING));
        });
    }
}
