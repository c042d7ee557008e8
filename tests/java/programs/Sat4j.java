// @classpath /usr/share/java/org.ow2.sat4j.core.jar
// @no-stress
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Random;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ISolver;

/** Sat4j solves random problems on each side of the threshold, by the very same search. */
public class Sat4j {
    static final int VARIABLES = 70;

    static String problem(int clauses) {
        Random random = new Random(clauses);
        StringBuilder text = new StringBuilder("p cnf " + VARIABLES + " " + clauses + "\n");
        for (int i = 1; i <= 3 * clauses; i++) {
            text.append((1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1));
            text.append(i % 3 == 0 ? " 0\n" : " ");
        }
        return text.toString();
    }

    public static void main(String[] args) throws Exception {
        for (int clauses : new int[] {250, 300}) {
            ISolver solver = SolverFactory.newDefault();
            new DimacsReader(solver).parseInstance(new ByteArrayInputStream(problem(clauses).getBytes()));
            System.out.println(solver.isSatisfiable() ? Arrays.toString(solver.model()) : "no model");
            System.out.println(solver.getStat().get("conflicts") + " conflicts");
        }
    }
}
