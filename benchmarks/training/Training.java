package training;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The workloads from which the superinstructions are chosen. They share no code with the suite,
 * which measures the result.
 */
public final class Training {
    private Training() {}

    /** Runs the named workloads, or with no arguments lists them all. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Method[] workloads = Stream.of(Numerics.class, Signals.class, Puzzles.class,
                                       Structures.class, Models.class, Library.class)
                .flatMap(family -> Arrays.stream(family.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .toArray(Method[]::new);
        for (Method workload : workloads) {
            if (args.length == 0) {
                System.out.println(workload.getName());
            } else if (Arrays.asList(args).contains(workload.getName())) {
                System.out.println(workload.invoke(null));
            }
        }
    }
}
