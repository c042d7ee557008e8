import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.internal.org.objectweb.asm.commons.ClassRemapper;
import jdk.internal.org.objectweb.asm.commons.Remapper;
import jdk.internal.org.objectweb.asm.tree.ClassNode;

/**
 * Turns each patch among our compiled classes into the JDK class that it patches.
 *
 * <p>Usage: {@code ApplyPatches OUR_CLASSES JDK_CLASSES SCOPE_EXITS}
 */
final class ApplyPatches {
    private ApplyPatches() {}

    public static void main(String[] arguments) throws IOException {
        ClassFolder ours = new ClassFolder(Path.of(arguments[0]));
        ClassFolder jdk = new ClassFolder(Path.of(arguments[1]));
        List<ClassNode> classes = ours.names().stream().map(ours::read).toList();
        Map<String, String> targets = findTargets(classes);
        Remapper renaming = new Renaming(targets);
        List<String> faults = new ArrayList<>();
        for (ClassNode type : classes) {
            ClassNode renamed = new ClassNode();
            type.accept(new ClassRemapper(renamed, renaming));
            renamed.methods.stream()
                    .filter(method -> method.instructions.size() > 0)
                    .filter(ImmortalMethods::isMarked)
                    .forEach(ImmortalMethods::wrap);
            if (targets.containsKey(type.name)) {
                // Several patches may share a target: the later ones build on the earlier.
                ClassNode target = (ours.has(renamed.name) ? ours : jdk).read(renamed.name);
                faults.addAll(new Merger(type.name, renamed, target).merge());
                ours.delete(type.name);
                ours.write(target);
            } else if (!targets.containsValue(type.name)) {
                ours.write(renamed);
            } else {
                faults.add(type.name + " is our own class, so it needs no patch");
            }
        }
        faults.addAll(ScopeExits.apply(Path.of(arguments[2]), ours, jdk));
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    /** Maps the name of each patch to that of the class it patches. */
    private static Map<String, String> findTargets(List<ClassNode> classes) {
        Map<String, String> targets = new HashMap<>();
        for (ClassNode type : classes) {
            Marks marks = new Marks(type.invisibleAnnotations);
            if (marks.has("Patch")) {
                targets.put(type.name, marks.get("Patch", "value").toString().replace('.', '/'));
            }
        }
        return targets;
    }

    /** Makes a patch's name mean its target, and keeps its lambdas apart from the target's. */
    private static final class Renaming extends Remapper {
        private final Map<String, String> targets;

        Renaming(Map<String, String> targets) {
            this.targets = targets;
        }

        @Override
        public String map(String name) {
            return targets.getOrDefault(name, name);
        }

        @Override
        public String mapMethodName(String owner, String name, String descriptor) {
            boolean mayCollide = targets.containsKey(owner) && name.startsWith("lambda$");
            return mayCollide ? name + "$" + owner.substring(owner.lastIndexOf('/') + 1) : name;
        }
    }
}
