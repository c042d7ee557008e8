import java.util.Date;
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.RelativeTime;

/** The arithmetic of times, and the clock. */
// @run --clock=virtual
// @expect normal form: [(0 ms, 999999 ns), (-1 ms, -500000 ns), (0 ms, -999999 ns), (2251 ms, 750000 ns)]
// @expect sums: [(4 ms, 0 ns), (0 ms, -1 ns), (10 ms, 500000 ns), (-8 ms, -499999 ns)]
// @expect into a destination: [true, (7 ms, 0 ns)]
// @expect order: [-1, 1, 0, true, false, false, true]
// @expect copies: [(1 ms, 2 ns), (5 ms, 0 ns), 1234]
// @expect rational: [(0 ms, 333333 ns), (250 ms, 0 ns), (251 ms, 0 ns), 4]
// @expect clock: [(0 ms, 1 ns), (0 ms, 0 ns), null, true]
// @expect conversions: [946684805, 4]
// @expect constructor overflow: java.lang.IllegalArgumentException
// @expect sum overflow: java.lang.ArithmeticException
// @expect null: java.lang.IllegalArgumentException
// @expect other class: java.lang.ClassCastException
// @expect set from another class: java.lang.ClassCastException
// @expect other clock: java.lang.IllegalArgumentException
// @expect negative frequency: java.lang.IllegalArgumentException
// @expect fixed resolution: java.lang.UnsupportedOperationException
// @expect no resolution: java.lang.IllegalArgumentException
public class Times {
    static final Clock CLOCK = Clock.getRealtimeClock();

    static final class StoppedClock extends Clock {
        @Override
        public AbsoluteTime getTime() {
            return new AbsoluteTime(this);
        }

        @Override
        public AbsoluteTime getTime(AbsoluteTime dest) {
            return getTime().add(0, 0, dest);
        }

        @Override
        public RelativeTime getResolution() {
            return new RelativeTime(1, 0, this);
        }

        @Override
        public void setResolution(RelativeTime resolution) {}

        @Override
        public RelativeTime getEpochOffset() {
            return new RelativeTime(this);
        }
    }

    static RelativeTime rel(long millis, int nanos) {
        return new RelativeTime(millis, nanos);
    }

    static void show(String label, Object... values) {
        Show.value(label, () -> values);
    }

    @SuppressWarnings("deprecation")
    static void values() {
        show("normal form", rel(1, -1), rel(0, -1_500_000), rel(-1, 1), new AbsoluteTime(2250, 1_750_000));
        AbsoluteTime nine = new AbsoluteTime(9, 0);
        show("sums", rel(1, 999_999).add(2, 1), rel(1, 0).subtract(rel(1, 1)), nine.add(rel(1, 500_000)),
                new AbsoluteTime(0, 500_001).subtract(nine));
        show("into a destination", nine.subtract(rel(2, 0), nine) == nine, nine);
        show("order", rel(-1, -5).compareTo(rel(-1, -4)), rel(1, 0).compareTo((Object) rel(0, 999_999)),
                rel(1, 0).compareTo(rel(0, 1_000_000)), rel(1, 2).equals(rel(1, 2)),
                rel(1, 2).equals(new AbsoluteTime(1, 2)), rel(0, 0).equals(new RelativeTime(new StoppedClock())),
                rel(1, 2).hashCode() == rel(0, 1_000_002).hashCode());
        RelativeTime original = rel(1, 2);
        Object copy = original.clone();
        original.set(5);
        show("copies", copy, original, new AbsoluteTime(new Date(1234)).getDate().getTime());
        var quarter = new javax.realtime.RationalTime(4);
        AbsoluteTime next = new AbsoluteTime(1, 0);
        quarter.addInterarrivalTo(next);
        show("rational", new javax.realtime.RationalTime(3, 1, 0).getInterarrivalTime(),
                quarter.getInterarrivalTime(), next, quarter.getFrequency());
    }

    @SuppressWarnings("deprecation")
    public static void main(String[] args) {
        values();
        show("clock", CLOCK.getResolution(), CLOCK.getEpochOffset(), CLOCK.getTime(null),
                CLOCK.getTime().getMilliseconds() == System.currentTimeMillis());
        show("conversions", rel(5000, 0).absolute(null).getMilliseconds() / 1000,
                CLOCK.getTime().add(5, 0).relative(CLOCK).getMilliseconds());
        Show.thrown("constructor overflow", () -> rel(Long.MAX_VALUE, 1_000_000));
        Show.thrown("sum overflow", () -> rel(Long.MAX_VALUE, 0).add(1, 0));
        Show.thrown("null", () -> rel(0, 0).add(null));
        Show.thrown("other class", () -> rel(0, 0).compareTo(new AbsoluteTime()));
        Show.thrown("set from another class", () -> rel(0, 0).set(new AbsoluteTime()));
        Show.thrown("other clock", () -> rel(0, 0).add(new RelativeTime(new StoppedClock())));
        Show.thrown("negative frequency", () -> new javax.realtime.RationalTime(-1));
        Show.thrown("fixed resolution", () -> CLOCK.setResolution(rel(1, 0)));
        Show.thrown("no resolution", () -> CLOCK.setResolution(rel(0, 0)));
    }
}
