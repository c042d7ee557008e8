import java.io.Serializable;

/** instanceof and casts over classes, deep hierarchies, interfaces and arrays. */
public class TypeChecks {
    interface Top {}
    interface Left extends Top {}
    interface Right extends Top {}
    static class C0 {}
    static class C1 extends C0 implements Left {}
    static class C2 extends C1 {}
    static class C3 extends C2 {}
    static class C4 extends C3 {}
    static class C5 extends C4 implements Right {}
    static class C6 extends C5 {}
    static class C7 extends C6 {}
    static class C8 extends C7 {}
    static class C9 extends C8 {}
    static class C10 extends C9 {}
    static class Sibling extends C8 {}

    static void classify(Object o) {
        boolean[] answers = {
            o instanceof C0, o instanceof C5, o instanceof C9, o instanceof C10, o instanceof Top,
            o instanceof Right, o instanceof Cloneable, o instanceof Serializable,
            o instanceof Object[], o instanceof Object[][], o instanceof C1[], o instanceof Top[],
            o instanceof Right[][], o instanceof Cloneable[], o instanceof int[],
            o instanceof int[][], o instanceof boolean[]
        };
        StringBuilder line = new StringBuilder();
        for (boolean answer : answers) {
            line.append(answer ? 'y' : '-');
        }
        System.out.println(line.append(' ').append(o == null ? null : o.getClass().getName()));
        Show.thrown(" to C9", () -> keep((C9) o));
        Show.thrown(" to Right", () -> keep((Right) o));
        Show.thrown(" to Top[]", () -> keep((Top[]) o));
    }

    static void keep(Object value) {}

    public static void main(String[] args) {
        Object[] samples = {
            null, new Object(), "text", new C0(), new C4(), new C9(), new C10(), new Sibling(),
            new Object[0], new C0[0], new C10[0], new Left[0], new C7[0][], new int[0],
            new int[0][], new byte[0], new boolean[0], new C10(), new C0()
        };
        for (Object sample : samples) {
            classify(sample);
        }
        Show.value("message", () -> (Integer) samples[2]);
    }
}
