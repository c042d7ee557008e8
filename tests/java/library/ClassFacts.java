import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a Class object says of each kind of type. */
public class ClassFacts {
    sealed interface Shape permits Point, Colour {}

    record Point(int x, List<String> tags) implements Shape {}

    enum Colour implements Shape {
        RED {},
        GREEN
    }

    protected abstract class Inner<T> implements Comparable<T> {}

    @interface Mark {}

    static void describe(Class<?> type) {
        Show.value(type.getName(), () -> new Object[] {
            type.getSimpleName(), type.getCanonicalName(), type.getTypeName(),
            type.getPackageName(), type.descriptorString(), Modifier.toString(type.getModifiers()),
            type.toGenericString(), type.getSuperclass(), type.getInterfaces(),
            type.getComponentType(), type.getDeclaringClass(), type.getEnclosingClass(),
            type.getEnclosingMethod(), type.getEnclosingConstructor(), type.getNestHost(),
            type.getEnumConstants(), type.getRecordComponents(), type.getPermittedSubclasses(),
            type.isInterface(), type.isEnum(), type.isRecord(), type.isSealed(), type.isAnnotation(),
            type.isAnonymousClass(), type.isLocalClass(), type.isMemberClass(), type.isHidden(),
            type.getClassLoader() == null, type.getModule().isNamed(), type.getPackage()
        });
    }

    static List<String> sortedNames(Class<?>[] types) {
        return Arrays.stream(types).map(Class::getName).sorted().toList();
    }

    ClassFacts() {
        describe(new Object() {}.getClass());
    }

    public static void main(String[] args) {
        class Local {}
        for (Class<?> type : List.of(int.class, void.class, long[].class, Inner[][].class,
                Object.class, Map.Entry.class, Shape.class, Point.class, Colour.class,
                Colour.RED.getClass(), Inner.class, Mark.class, Local.class)) {
            describe(type);
        }
        new ClassFacts();
        Show.value("members", () -> sortedNames(ClassFacts.class.getDeclaredClasses()));
        Show.value("nest", () -> sortedNames(Point.class.getNestMembers()));
        for (String name : List.of("[[I", "[LClassFacts$Point;", "int", "java/lang/String", "",
                "[V", "[Lmissing.Type;", "missing.Type", "classFacts")) {
            Show.value("forName " + name, () -> Class.forName(name));
        }
        Show.value("boot loader", () -> Class.forName("ClassFacts", false, null));
        Show.value("cast", () -> Number.class.cast("text"));
        Show.value("subclass", () -> String.class.asSubclass(Number.class));
        Show.value("assignable", () -> new boolean[] {
            Object[].class.isAssignableFrom(int[][].class), long.class.isAssignableFrom(int.class),
            Object.class.isAssignableFrom(Shape.class), Cloneable.class.isInstance(new int[0])
        });
        Show.value("modules", () -> Stream.of("java.sql", "no.such")
                .map(name -> ModuleLayer.boot().findModule(name).isPresent()).toList());
        Show.value("array type", () -> int[].class.arrayType());
        Show.value("constant", () -> Enum.valueOf(Colour.class, "BLUE"));
        ClassValue<Integer> lengths = new ClassValue<>() {
            @Override
            protected Integer computeValue(Class<?> type) {
                System.out.println("computing");
                return type.getName().length();
            }
        };
        Show.numbers(lengths.get(Point.class), lengths.get(Point.class));
    }
}
