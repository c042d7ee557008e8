import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** javax.realtime has each member that ApiSurface/signatures.txt lists, and adds none. */
// @collectors incremental
// @no-stress
// @expect 70 classes
public class ApiSurface {
    private static final int SHOWN_MODIFIERS =
            Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    public static void main(String[] args) throws Exception {
        int classes = 0;
        try (InputStream input = ApiSurface.class.getResourceAsStream("signatures.txt")) {
            String listing = new String(input.readAllBytes(), StandardCharsets.UTF_8);
            for (String block : listing.replaceAll("(?m)^(#.*)?\n", "").split("\n(?! )")) {
                List<String> lines = block.lines().toList();
                Set<String> members = new TreeSet<>();
                lines.stream().skip(1).forEach(line -> members.addAll(expand(line.replace("+", "").trim())));
                for (String heading : expand(lines.get(0))) {
                    compare(heading, members);
                    classes++;
                }
            }
        }
        System.out.println(classes + " classes");
    }

    static List<String> expand(String pattern) {
        int open = pattern.indexOf('{');
        if (open < 0) {
            return List.of(pattern);
        }
        int close = pattern.indexOf('}');
        List<String> all = new ArrayList<>();
        for (String choice : pattern.substring(open + 1, close).split("\\|", -1)) {
            all.addAll(expand(pattern.substring(0, open) + choice + pattern.substring(close + 1)));
        }
        return all;
    }

    static void compare(String heading, Set<String> listed) throws ClassNotFoundException {
        String name = heading.replaceAll("^(abstract|final|interface) | (extends|implements) .*", "");
        Class<?> type = Class.forName("javax.realtime." + name);
        if (!headingOf(type).equals(heading)) {
            System.out.println("expected " + heading + ", but found " + headingOf(type));
        }
        Set<String> missing = new TreeSet<>(listed);
        for (Member member : exposedMembers(type)) {
            if (!missing.remove(describe(member)) && !(member instanceof Method method && overrides(method))) {
                System.out.println(name + " adds " + describe(member));
            }
        }
        missing.forEach(member -> System.out.println(name + " lacks " + member));
    }

    static String headingOf(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        while (parent != null && !Modifier.isPublic(parent.getModifiers())) {
            parent = parent.getSuperclass();
        }
        String interfaces = names(Arrays.stream(type.getInterfaces()));
        return (type.isInterface() ? "interface " : modifiers(type.getModifiers()))
                + type.getSimpleName()
                + (parent == null || parent == Object.class ? "" : " extends " + parent.getSimpleName())
                + (interfaces.isEmpty() ? "" : " implements " + interfaces);
    }

    static List<Member> exposedMembers(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .toList();
    }

    static boolean overrides(Method method) {
        for (Class<?> type = method.getDeclaringClass(); type.getSuperclass() != null; type = type.getSuperclass()) {
            List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
            parents.add(type.getSuperclass());
            for (Class<?> parent : parents) {
                for (Member member : exposedMembers(parent)) {
                    if (member instanceof Method other && other.getName().equals(method.getName())
                            && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    static String describe(Member member) {
        String modifiers = member.getDeclaringClass().isInterface() ? "" : modifiers(member.getModifiers());
        if (member instanceof Field field) {
            return modifiers + field.getType().getSimpleName() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String name = code instanceof Constructor ? "" : ((Method) code).getReturnType().getSimpleName() + " " + code.getName();
        String thrown = names(Arrays.stream(code.getExceptionTypes()).sorted((a, b) -> a.getSimpleName().compareTo(b.getSimpleName())));
        return modifiers + name + "(" + names(Arrays.stream(code.getParameterTypes())) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    static String modifiers(int bits) {
        return (bits & SHOWN_MODIFIERS) == 0 ? "" : Modifier.toString(bits & SHOWN_MODIFIERS) + " ";
    }

    static String names(Stream<Class<?>> types) {
        return types.map(Class::getSimpleName).collect(Collectors.joining(", "));
    }
}
