import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdk.internal.org.objectweb.asm.tree.ClassNode;
import jdk.internal.org.objectweb.asm.tree.MethodNode;

/** Gives scope-exits.txt its effect. */
final class ScopeExits {
    /** For each kind of line, the method of ImmortalAllocation that chooses the area. */
    private static final Map<String, String> BEGINNINGS =
            Map.of("shared", "beginIfInScope", "thread", "beginBesideThread", "waiter", "beginWaiter");

    private ScopeExits() {}

    /** Rewrites the listed classes into {@code ours}, and returns what is wrong with the list. */
    static List<String> apply(Path list, ClassFolder ours, ClassFolder jdk) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String line : Files.readAllLines(list)) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            List<String> words = List.of(line.split(" +"));
            ClassNode type = (ours.has(words.get(1)) ? ours : jdk).read(words.get(1));
            for (String name : words.subList(2, words.size())) {
                String start = name.contains("(") ? name : name + "(";
                List<MethodNode> methods =
                        type.methods.stream().filter(each -> (each.name + each.desc).startsWith(start)).toList();
                methods.forEach(method -> ImmortalMethods.wrap(method, BEGINNINGS.get(words.get(0))));
                if (methods.isEmpty()) {
                    faults.add(list + ": " + type.name + " lacks " + name);
                }
            }
            ours.write(type);
        }
        return faults;
    }
}
