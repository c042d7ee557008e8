import java.util.List;
import java.util.Optional;
import jdk.internal.org.objectweb.asm.tree.AnnotationNode;

/** The annotations from {@code jdk.internal.rtjvm.patch} on one class or member. */
record Marks(List<AnnotationNode> annotations) {
    Marks {
        annotations = annotations == null ? List.of() : annotations;
    }

    boolean has(String mark) {
        return find(mark).isPresent();
    }

    /** The value given to an element of a mark that is present, or null. */
    Object get(String mark, String element) {
        List<Object> namesAndValues = find(mark).orElseThrow().values;
        int position = namesAndValues.indexOf(element);
        return position < 0 ? null : namesAndValues.get(position + 1);
    }

    private Optional<AnnotationNode> find(String mark) {
        String descriptor = "Ljdk/internal/rtjvm/patch/" + mark + ";";
        return annotations.stream().filter(each -> each.desc.equals(descriptor)).findFirst();
    }
}
