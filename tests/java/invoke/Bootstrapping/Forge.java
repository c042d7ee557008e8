import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes classes whose {@code static Object run()} holds code that javac would never write. */
final class Forge {
    private static int made;

    private Forge() {}

    /** What the class that is being written calls itself. */
    static String self() {
        return "Forged" + made;
    }

    /** The code leaves the result on the stack. The class has an instance field {@code text}. */
    static byte[] write(String superName, Consumer<MethodVisitor> code) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, self(), null, superName, null);
        writer.visitField(0, "text", "Ljava/lang/String;", null, null);
        MethodVisitor run = writer.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "run", "()Ljava/lang/Object;", null, null);
        code.accept(run);
        run.visitInsn(Opcodes.ARETURN);
        run.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    static void show(String label, Consumer<MethodVisitor> code) throws Exception {
        show(label, "java/lang/Object", code);
    }

    static void show(String label, String superName, Consumer<MethodVisitor> code) throws Exception {
        made++;
        runTwice(label, MethodHandles.lookup().defineClass(write(superName, code)));
    }

    /** Runs the code in a hidden class, beside an ordinary class of the same name. */
    static void showHidden(String label, Consumer<MethodVisitor> code) throws Exception {
        made++;
        byte[] bytes = write("java/lang/Object", code);
        MethodHandles.lookup().defineClass(bytes);
        runTwice(label, MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass());
    }

    private static void runTwice(String label, Class<?> forged) throws Exception {
        Method run = forged.getMethod("run");
        System.out.println(label + ": " + outcome(run, true) + "; " + outcome(run, false));
    }

    private static String outcome(Method run, boolean withCause) throws IllegalAccessException {
        try {
            return String.valueOf(run.invoke(null));
        } catch (InvocationTargetException wrapper) {
            Throwable thrown = wrapper.getCause();
            Throwable cause =
                    withCause && thrown instanceof BootstrapMethodError ? thrown.getCause() : null;
            return thrown.getClass().getName()
                    + (cause == null ? "" : " from " + cause.getClass().getName());
        }
    }
}
