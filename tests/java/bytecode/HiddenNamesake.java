import java.io.InputStream;
import java.lang.invoke.MethodHandles;

/** A hidden class cannot pass for the ordinary class whose name it bears. */
public class HiddenNamesake {
    public static class Honest implements Runnable {
        int count = 1;

        @Override
        public void run() {
            Object[] copies = new Honest[] {new Honest()};
            System.out.println(count + ((Honest) copies[0]).count);
        }
    }

    public static class Impostor implements Runnable {
        @Override
        public void run() {
            accept(this);
        }
    }

    static void accept(Impostor real) {
        System.out.println("accepted");
    }

    static void runHidden(String name) throws Exception {
        try (InputStream input = HiddenNamesake.class.getResourceAsStream(name + ".class")) {
            Class<?> hidden =
                    MethodHandles.lookup().defineHiddenClass(input.readAllBytes(), true).lookupClass();
            ((Runnable) hidden.getConstructor().newInstance()).run();
        }
    }

    public static void main(String[] args) {
        Show.thrown("honest", () -> runHidden("HiddenNamesake$Honest"));
        Show.thrown("impostor", () -> runHidden("HiddenNamesake$Impostor"));
    }
}
