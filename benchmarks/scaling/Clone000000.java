import java.util.function.IntUnaryOperator;

/** The class that is copied, under other numbers, for ManyClasses to load. */
public final class Clone000000 implements IntUnaryOperator {
    static {
        ManyClasses.register(new Clone000000());
    }

    private final String name = "Clone000000";

    @Override
    public int applyAsInt(int operand) {
        return operand + name.length();
    }
}
