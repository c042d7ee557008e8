package javax.realtime;

/** Memory whose objects last as long as the program. {@code --immortal-size} fixes its size. */
public final class ImmortalMemory extends MemoryArea {
    private static final ImmortalMemory INSTANCE = new ImmortalMemory();

    private ImmortalMemory() {
        super(0);
        id = Areas.IMMORTAL;
    }

    /** Returns the one immortal area. */
    public static ImmortalMemory instance() {
        return INSTANCE;
    }
}
