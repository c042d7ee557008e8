import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Solves random 3-SAT problems with Sat4j, at the ratio of clauses where they are hardest. */
public final class SatSolving extends Benchmark {
    private static final int VARIABLES = 120;
    private static final int CLAUSES = 511;

    private int literal() {
        return (1 + random(VARIABLES)) * (random(2) == 0 ? 1 : -1);
    }

    @Override
    long round() {
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(VARIABLES);
        try {
            for (int i = 0; i < CLAUSES; i++) {
                solver.addClause(new VecInt(new int[] {literal(), literal(), literal()}));
            }
            return solver.isSatisfiable() ? 1 : 2;
        } catch (ContradictionException | TimeoutException error) {
            throw new IllegalStateException(error);
        }
    }

    public static void main(String[] args) {
        new SatSolving().run(args, 8);
    }
}
