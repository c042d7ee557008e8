/** What triggers a class's initialisation, in which order, and what a failure leaves behind. */
public class InitialisationOrder {
    static int log(String event) {
        System.out.println(event);
        return event.length();
    }

    interface Marker {
        int FIELD = log("Marker");
    }

    interface WithDefault extends Marker {
        int OWN = log("WithDefault");

        default void method() {}
    }

    static class Parent {
        static final int CONSTANT = 3;
        static int inherited = log("Parent");
        int field = log("Parent field");

        Parent(int argument) {
            log("Parent constructor");
        }
    }

    static class Child extends Parent implements WithDefault {
        static int own = log("Child");
        int more = log("Child field");

        Child(int argument) {
            super(log("super argument"));
            log("Child constructor");
        }
    }

    static class Chicken {
        static int size = Egg.size + 1;
    }

    static class Egg {
        static int size = Chicken.size + 10;
    }

    static class OnStore {
        static int target = log("OnStore");
    }

    static class OnCall {
        static int calls = log("OnCall") + count();

        static int count() {
            return ++calls;
        }
    }

    static class Broken {
        static int value = use() / (log("Broken") * use());

        static int use() {
            return value;
        }
    }

    static class BrokenChild extends Broken {}

    static class Fatal {
        static int value = fail();

        static int fail() {
            throw new AssertionError("errors are not wrapped");
        }
    }

    public static void main(String[] args) throws ClassNotFoundException {
        Object none = new Child[1][1];
        Show.numbers(Child.CONSTANT, none instanceof Child ? 1 : 0, Child.class.getModifiers());
        Class.forName("InitialisationOrder$Child", false, Child.class.getClassLoader());
        log("nothing so far");
        Show.numbers(Child.inherited);
        new Child(log("argument"));
        Show.numbers(Child.FIELD, Chicken.size, Egg.size);
        OnStore.target = log("stored value");
        Show.numbers(OnStore.target, OnCall.count());
        try {
            Broken.use();
        } catch (ExceptionInInitializerError error) {
            System.out.println(error.getCause());
        }
        Show.value("again", () -> Broken.value);
        Show.value("code that ran during the attempt", Broken::use);
        Show.thrown("subclass", () -> new BrokenChild());
        Show.value("error", () -> Fatal.value);
        Show.value("again", () -> new Fatal());
    }
}
