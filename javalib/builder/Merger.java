import java.util.ArrayList;
import java.util.List;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.tree.AbstractInsnNode;
import jdk.internal.org.objectweb.asm.tree.ClassNode;
import jdk.internal.org.objectweb.asm.tree.FieldNode;
import jdk.internal.org.objectweb.asm.tree.JumpInsnNode;
import jdk.internal.org.objectweb.asm.tree.LabelNode;
import jdk.internal.org.objectweb.asm.tree.MethodNode;

/** Merges one patch into the JDK's class, by the rules that the Patch annotation states. */
final class Merger {
    private static final String INITIALIZER = "<clinit>";
    private static final int VISIBILITY =
            Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE;
    /** The flags that belong to a method's body, not to its declaration. */
    private static final int BODY_FLAGS =
            Opcodes.ACC_NATIVE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_SYNCHRONIZED;

    private final String patchName;
    private final ClassNode patch;
    private final ClassNode target;
    private final List<String> faults = new ArrayList<>();

    Merger(String patchName, ClassNode patch, ClassNode target) {
        this.patchName = patchName;
        this.patch = patch;
        this.target = target;
    }

    /** Changes the target, and returns a message for each member that does not fit it. */
    List<String> merge() {
        Object replaces = new Marks(patch.invisibleAnnotations).get("Patch", "replacesInitializer");
        if (Boolean.TRUE.equals(replaces)) {
            target.methods.removeIf(method -> method.name.equals(INITIALIZER));
        }
        patch.fields.forEach(this::mergeField);
        patch.methods.forEach(this::keepOriginal);
        patch.methods.forEach(this::mergeMethod);
        adoptNestedClasses();
        return faults;
    }

    private void mergeField(FieldNode field) {
        boolean shadow = new Marks(field.invisibleAnnotations).has("Shadow");
        FieldNode existing = target.fields.stream()
                .filter(each -> each.name.equals(field.name) && each.desc.equals(field.desc))
                .findFirst()
                .orElse(null);
        if (!fits(field.name + ":" + field.desc, shadow, existing != null)) {
            return;
        }
        if (!shadow) {
            target.fields.add(field);
        } else if ((field.access & Opcodes.ACC_FINAL) == 0) {
            existing.access &= ~Opcodes.ACC_FINAL;
        }
    }

    private void keepOriginal(MethodNode alias) {
        Marks marks = new Marks(alias.invisibleAnnotations);
        if (!marks.has("Original")) {
            return;
        }
        String name = marks.get("Original", "value").toString();
        MethodNode original = find(name, alias.desc);
        if (fits(name + alias.desc, true, original != null)) {
            int access = (original.access & ~VISIBILITY) | (alias.access & VISIBILITY);
            MethodNode kept = new MethodNode(access, alias.name, alias.desc, null, null);
            copyBody(original, kept);
            target.methods.add(kept);
        }
    }

    private void mergeMethod(MethodNode method) {
        Marks marks = new Marks(method.invisibleAnnotations);
        MethodNode existing = find(method.name, method.desc);
        boolean replaces = marks.has("Replace");
        boolean expected = replaces || marks.has("Shadow");
        boolean defaultConstructor = method.name.equals("<init>") && method.desc.equals("()V");
        if (marks.has("Original") || (defaultConstructor && !expected)) {
            return;
        }
        if (method.name.equals(INITIALIZER) && existing != null) {
            append(method, existing);
        } else if (!fits(method.name + method.desc, expected, existing != null)) {
            return;
        } else if (!expected) {
            target.methods.add(method);
        } else if (((method.access ^ existing.access) & Opcodes.ACC_STATIC) != 0) {
            faults.add(patchName + ": " + method.name + " must be static in both or in neither");
        } else if (replaces) {
            copyBody(method, existing);
        } else if (ImmortalMethods.isMarked(method)) {
            ImmortalMethods.wrap(existing);
        }
    }

    private static void copyBody(MethodNode from, MethodNode to) {
        to.access = (to.access & ~BODY_FLAGS) | (from.access & BODY_FLAGS);
        to.instructions = from.instructions;
        to.tryCatchBlocks = from.tryCatchBlocks;
        to.localVariables = from.localVariables;
        to.maxLocals = from.maxLocals;
        to.maxStack = from.maxStack;
    }

    /** Makes one initialiser go on to another wherever it returned. */
    private static void append(MethodNode second, MethodNode first) {
        LabelNode start = new LabelNode();
        for (AbstractInsnNode instruction : first.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.RETURN) {
                first.instructions.set(instruction, new JumpInsnNode(Opcodes.GOTO, start));
            }
        }
        first.instructions.add(start);
        first.instructions.add(second.instructions);
        first.tryCatchBlocks.addAll(second.tryCatchBlocks);
        first.maxLocals = Math.max(first.maxLocals, second.maxLocals);
        first.maxStack = Math.max(first.maxStack, second.maxStack);
    }

    private void adoptNestedClasses() {
        if (patch.nestMembers == null) {
            return;
        }
        if (target.nestHostClass != null) {
            faults.add(patchName + ": a patch of a nested class cannot have nested classes");
            return;
        }
        patch.nestMembers.forEach(target::visitNestMember);
    }

    private MethodNode find(String name, String descriptor) {
        return target.methods.stream()
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                .findFirst()
                .orElse(null);
    }

    private boolean fits(String member, boolean expected, boolean exists) {
        if (expected != exists) {
            faults.add(patchName + ": " + target.name + (exists ? " already has " : " lacks ")
                    + member);
        }
        return expected == exists;
    }
}
