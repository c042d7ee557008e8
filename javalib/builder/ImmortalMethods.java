import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.tree.AbstractInsnNode;
import jdk.internal.org.objectweb.asm.tree.InsnList;
import jdk.internal.org.objectweb.asm.tree.InsnNode;
import jdk.internal.org.objectweb.asm.tree.LabelNode;
import jdk.internal.org.objectweb.asm.tree.MethodInsnNode;
import jdk.internal.org.objectweb.asm.tree.MethodNode;
import jdk.internal.org.objectweb.asm.tree.TryCatchBlockNode;
import jdk.internal.org.objectweb.asm.tree.VarInsnNode;

/** Gives the Immortal mark its effect: {@code token = begin(); try {...} finally {end(token);}}. */
final class ImmortalMethods {
    private static final String RUNTIME = "jdk/internal/rtjvm/ImmortalAllocation";

    private ImmortalMethods() {}

    static boolean isMarked(MethodNode method) {
        return new Marks(method.invisibleAnnotations).has("Immortal");
    }

    static void wrap(MethodNode method) {
        wrap(method, "begin");
    }

    static void wrap(MethodNode method, String begin) {
        int token = method.maxLocals;
        method.maxLocals += 2;
        method.maxStack += 3;
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                code.insertBefore(instruction, end(token));
            }
        }

        LabelNode start = new LabelNode();
        code.insert(start);
        code.insertBefore(start, new MethodInsnNode(Opcodes.INVOKESTATIC, RUNTIME, begin, "()J"));
        code.insertBefore(start, new VarInsnNode(Opcodes.LSTORE, token));

        LabelNode handler = new LabelNode();
        code.add(handler);
        code.add(end(token));
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static InsnList end(int token) {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.LLOAD, token));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, RUNTIME, "end", "(J)V"));
        return code;
    }
}
