package javax.realtime;

/** A priority with an importance, which the base scheduler ignores. */
public class ImportanceParameters extends PriorityParameters {
    private int importance;

    /** Creates the pair. */
    public ImportanceParameters(int priority, int importance) {
        super(priority);
        this.importance = importance;
    }

    /** Returns the importance. */
    public int getImportance() {
        return importance;
    }

    /** Sets the importance. */
    public void setImportance(int importance) {
        this.importance = importance;
    }

    @Override
    public String toString() {
        return super.toString() + ", importance " + importance;
    }
}
