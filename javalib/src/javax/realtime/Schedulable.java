package javax.realtime;

/**
 * A real-time thread or an event handler. The default methods are those of both.
 *
 * <p>Null scheduling or release parameters stand for the defaults, and null memory or group
 * parameters for no limit. A method that ends in {@code IfFeasible} makes its change, and adds this
 * object to the feasibility set, only if that set is then feasible; it tells whether it did.
 */
public interface Schedulable extends Runnable {
    /** Returns the scheduler. */
    default Scheduler getScheduler() {
        return SchedulableState.of(this).scheduler();
    }

    /** Sets the scheduler, which must accept the present parameters. */
    default void setScheduler(Scheduler scheduler) {
        setScheduler(
                scheduler,
                getSchedulingParameters(),
                getReleaseParameters(),
                getMemoryParameters(),
                getProcessingGroupParameters());
    }

    /** Sets the scheduler and all the parameters. */
    default void setScheduler(
            Scheduler scheduler,
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group) {
        SchedulableState.of(this).set(scheduler, scheduling, release, memory, group);
    }

    /** Returns the scheduling parameters. */
    default SchedulingParameters getSchedulingParameters() {
        return SchedulableState.of(this).scheduling();
    }

    /** Sets the scheduling parameters. */
    default void setSchedulingParameters(SchedulingParameters scheduling) {
        SchedulableState.of(this).setScheduling(scheduling);
    }

    /** Sets the scheduling parameters if that is feasible. */
    default boolean setSchedulingParametersIfFeasible(SchedulingParameters scheduling) {
        return setIfFeasible(
                scheduling,
                getReleaseParameters(),
                getMemoryParameters(),
                getProcessingGroupParameters());
    }

    /** Returns the release parameters. */
    default ReleaseParameters getReleaseParameters() {
        return SchedulableState.of(this).release();
    }

    /** Sets the release parameters. */
    default void setReleaseParameters(ReleaseParameters release) {
        SchedulableState.of(this).setRelease(release);
    }

    /** Sets the release parameters if that is feasible. */
    default boolean setReleaseParametersIfFeasible(ReleaseParameters release) {
        return setIfFeasible(release, getMemoryParameters());
    }

    /** Returns the memory parameters. */
    default MemoryParameters getMemoryParameters() {
        return SchedulableState.of(this).memory();
    }

    /** Sets the memory parameters. */
    default void setMemoryParameters(MemoryParameters memory) {
        SchedulableState.of(this).setMemory(memory);
    }

    /** Sets the memory parameters if that is feasible. */
    default boolean setMemoryParametersIfFeasible(MemoryParameters memory) {
        return setIfFeasible(getReleaseParameters(), memory);
    }

    /** Returns the processing group parameters. */
    default ProcessingGroupParameters getProcessingGroupParameters() {
        return SchedulableState.of(this).group();
    }

    /** Sets the processing group parameters. */
    default void setProcessingGroupParameters(ProcessingGroupParameters group) {
        SchedulableState.of(this).setGroup(group);
    }

    /** Sets the processing group parameters if that is feasible. */
    default boolean setProcessingGroupParametersIfFeasible(ProcessingGroupParameters group) {
        return setIfFeasible(getReleaseParameters(), group);
    }

    /** Adds this to the feasibility set, and tells whether that is then feasible. */
    default boolean addToFeasibility() {
        return getScheduler().addToFeasibility(this);
    }

    /** Adds this to the feasibility set if that is feasible. */
    default boolean addIfFeasible() {
        return setIfFeasible(getReleaseParameters(), getMemoryParameters());
    }

    /** Removes this from the feasibility set, and tells whether it was there. */
    default boolean removeFromFeasibility() {
        return getScheduler().removeFromFeasibility(this);
    }

    /** Sets these parameters if that is feasible. */
    default boolean setIfFeasible(ReleaseParameters release, MemoryParameters memory) {
        return getScheduler().setIfFeasible(this, release, memory);
    }

    /** Sets these parameters if that is feasible. */
    default boolean setIfFeasible(ReleaseParameters release, ProcessingGroupParameters group) {
        return setIfFeasible(release, getMemoryParameters(), group);
    }

    /** Sets these parameters if that is feasible. */
    default boolean setIfFeasible(
            ReleaseParameters release, MemoryParameters memory, ProcessingGroupParameters group) {
        return getScheduler().setIfFeasible(this, release, memory, group);
    }

    /** Sets these parameters if that is feasible. */
    default boolean setIfFeasible(
            SchedulingParameters scheduling, ReleaseParameters release, MemoryParameters memory) {
        return setIfFeasible(scheduling, release, memory, getProcessingGroupParameters());
    }

    /** Sets these parameters if that is feasible. */
    default boolean setIfFeasible(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            ProcessingGroupParameters group) {
        return getScheduler().setIfFeasible(this, scheduling, release, memory, group);
    }
}
