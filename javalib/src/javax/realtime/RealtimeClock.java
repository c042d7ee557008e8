package javax.realtime;

/** The VM's own clock, real or virtual. */
final class RealtimeClock extends Clock {
    static final RealtimeClock INSTANCE = new RealtimeClock();

    private RealtimeClock() {}

    /** Returns the nanoseconds from 1970 to the instant 0 of System.nanoTime. */
    static native long epoch();

    static long nanosSince1970() {
        return epoch() + System.nanoTime();
    }

    /** Makes {@code dest} the time that an instant of System.nanoTime stands for. */
    static AbsoluteTime timeOf(long instant, AbsoluteTime dest) {
        int perMilli = HighResolutionTime.NANOS_PER_MILLI;
        long epoch = epoch();
        dest.set(epoch / perMilli + instant / perMilli, (int) (epoch % perMilli + instant % perMilli));
        dest.setClock(INSTANCE);
        return dest;
    }

    @Override
    public AbsoluteTime getTime() {
        return getTime(new AbsoluteTime());
    }

    @Override
    public AbsoluteTime getTime(AbsoluteTime dest) {
        return dest == null ? null : timeOf(System.nanoTime(), dest);
    }

    @Override
    public RelativeTime getResolution() {
        return new RelativeTime(0, 1);
    }

    @Override
    public void setResolution(RelativeTime resolution) {
        Checks.positive(resolution, "resolution");
        throw new UnsupportedOperationException("the real-time clock's resolution is fixed");
    }

    @Override
    public RelativeTime getEpochOffset() {
        return new RelativeTime();
    }
}
