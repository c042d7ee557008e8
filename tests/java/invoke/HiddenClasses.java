import static java.lang.invoke.MethodType.methodType;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;

/** Hidden classes: their names, nests, class data and frames. */
public class HiddenClasses {
    private static String secret = "secret";

    /** Only ever loaded as a hidden class. */
    public static class Template implements Supplier<String> {
        static int instances;
        final int number = ++instances;

        static {
            System.out.println("initialised");
        }

        @Override
        public String get() {
            return secret + number;
        }

        static Object data() throws IllegalAccessException {
            return MethodHandles.classData(MethodHandles.lookup(), "_", List.class);
        }

        static Object top() {
            return new Throwable().getStackTrace()[0].getClassName();
        }
    }

    static byte[] template() throws IOException {
        try (InputStream input =
                HiddenClasses.class.getResourceAsStream("HiddenClasses$Template.class")) {
            return input.readAllBytes();
        }
    }

    static Supplier<?> instance(Lookup hidden) throws Throwable {
        return (Supplier<?>) hidden.findConstructor(hidden.lookupClass(), methodType(void.class))
                .invoke();
    }

    static Object call(Lookup hidden, String name) throws Throwable {
        return hidden.findStatic(hidden.lookupClass(), name, methodType(Object.class)).invoke();
    }

    static String masked(String name) {
        return name.replaceAll("0x[0-9a-f]+", "0x");
    }

    public static void main(String[] args) throws Throwable {
        Lookup own = MethodHandles.lookup();
        Lookup mate = own.defineHiddenClass(template(), false, Lookup.ClassOption.NESTMATE);
        Class<?> type = mate.lookupClass();
        System.out.println(masked(type.getName() + " " + type.descriptorString() + " "
                + Array.newInstance(type, 0).getClass().getName() + " " + type.getCanonicalName()));
        System.out.println(type.isHidden() + " " + type.getNestHost() + " " + type.getPackageName());
        Outcome.of("nestmate", () -> instance(mate).get() + " " + instance(mate).get());
        Show.thrown("by name", () -> Class.forName(type.getName()));
        Outcome.of("no data", () -> call(mate, "data"));
        Outcome.of("top frame", () -> call(mate, "top"));
        Field number = type.getDeclaredField("number");
        number.setAccessible(true);
        Show.thrown("final field", () -> number.set(instance(mate), 0));

        Lookup stranger = own.defineHiddenClassWithClassData(template(), List.of(1, 2), true);
        Outcome.of("data", () -> call(stranger, "data"));
        Show.thrown("no nestmate", () -> instance(stranger).get());
        Show.thrown("cut", () -> own.defineHiddenClass(new byte[] {(byte) 0xca}, true));
    }
}
