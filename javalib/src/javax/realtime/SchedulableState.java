package javax.realtime;

import jdk.internal.rtjvm.VmThread;

/** The parameters of a real-time thread or an event handler, and its link to the VM. */
final class SchedulableState extends VmThread {
    private final long id = Releases.newId();
    private final Schedulable owner;
    private final boolean noHeap;
    private final MemoryContext memory;

    /** Made beforehand, so that the thread allocates nothing to begin its life. */
    private final Runnable life =
            new Runnable() {
                @Override
                public void run() {
                    liveInInitialArea();
                }
            };

    private Scheduler scheduler;
    private SchedulingParameters scheduling;
    private ReleaseParameters release;
    private ProcessingGroupParameters group;
    private boolean inFeasibilitySet;

    SchedulableState(
            Schedulable owner,
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters limits,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean noHeap) {
        this.owner = owner;
        this.noHeap = noHeap;
        memory = new MemoryContext(owner, area, limits, noHeap);
        SchedulableState creator = current();
        scheduler = creator != null ? creator.scheduler : Scheduler.getDefaultScheduler();
        this.scheduling = accept(scheduling, scheduler);
        this.release = accept(release);
        this.group = bind(group, "processing group parameters");
    }

    static SchedulableState of(Schedulable schedulable) {
        if (schedulable instanceof RealtimeThread thread) {
            return thread.state;
        }
        if (schedulable instanceof AsyncEventHandler handler) {
            return handler.thread.state;
        }
        throw new IllegalArgumentException("not a RealtimeThread or an AsyncEventHandler: " + schedulable);
    }

    /** Returns null on a plain thread. */
    static SchedulableState current() {
        return Thread.currentThread() instanceof RealtimeThread thread ? thread.state : null;
    }

    static boolean isCurrentNoHeap() {
        SchedulableState state = current();
        return state != null && state.noHeap;
    }

    Scheduler scheduler() {
        return scheduler;
    }

    SchedulingParameters scheduling() {
        return scheduling;
    }

    ReleaseParameters release() {
        return release;
    }

    MemoryParameters memory() {
        return memory.parameters();
    }

    ProcessingGroupParameters group() {
        return group;
    }

    MemoryContext memoryContext() {
        return memory;
    }

    boolean isNoHeap() {
        return noHeap;
    }

    boolean isHandler() {
        return owner instanceof AsyncEventHandler;
    }

    void setScheduling(SchedulingParameters parameters) {
        scheduling = accept(parameters, scheduler);
        updateFeasibilitySet();
        applyScheduling(true);
    }

    void setRelease(ReleaseParameters parameters) {
        release = accept(parameters);
        updateFeasibilitySet();
        applyRelease();
    }

    void setMemory(MemoryParameters parameters) {
        memory.setParameters(parameters);
    }

    void setGroup(ProcessingGroupParameters parameters) {
        group = bind(parameters, "processing group parameters");
        applyGroup();
    }

    /** Checks everything before it changes anything. */
    void set(
            Scheduler newScheduler,
            SchedulingParameters newScheduling,
            ReleaseParameters newRelease,
            MemoryParameters newLimits,
            ProcessingGroupParameters newGroup) {
        SchedulingParameters acceptedScheduling = accept(newScheduling, Checks.notNull(newScheduler, "scheduler"));
        ReleaseParameters acceptedRelease = accept(newRelease);
        bind(newGroup, "processing group parameters");
        setMemory(newLimits);
        scheduler = newScheduler;
        setGroup(newGroup);
        setRelease(acceptedRelease);
        if (acceptedScheduling != scheduling) {
            setScheduling(acceptedScheduling);
        }
    }

    boolean setIfFeasible(
            SchedulingParameters newScheduling,
            ReleaseParameters newRelease,
            MemoryParameters newLimits,
            ProcessingGroupParameters newGroup) {
        SchedulingParameters acceptedScheduling = accept(newScheduling, scheduler);
        ReleaseParameters acceptedRelease = accept(newRelease);
        boolean changed = false;
        synchronized (FeasibilitySet.class) {
            try {
                FeasibilitySet.put(id, acceptedScheduling, acceptedRelease);
                if (scheduler.isFeasible()) {
                    set(scheduler, acceptedScheduling, acceptedRelease, newLimits, newGroup);
                    changed = true;
                }
            } finally {
                inFeasibilitySet |= changed;
                FeasibilitySet.remove(id);
                updateFeasibilitySet();
            }
        }
        return changed;
    }

    void joinFeasibilitySet() {
        inFeasibilitySet = true;
        updateFeasibilitySet();
    }

    boolean leaveFeasibilitySet() {
        boolean wasIn = inFeasibilitySet;
        inFeasibilitySet = false;
        return wasIn && FeasibilitySet.remove(id);
    }

    @Override
    public void start(Thread thread, long stackSize) {
        spawnInContext(thread, stackSize);
        Releases.superviseThread(handle());
        try {
            applyParameters();
        } finally {
            Releases.launch(handle());
        }
        preemptIfDue();
    }

    /** Starts a handler's thread, which has one hold. */
    void startHandler(Thread thread, boolean mayLinger) {
        spawnInContext(thread, 0);
        Releases.superviseHandler(handle(), mayLinger);
        applyParameters();
    }

    @Override
    public boolean setRealtimePriority(int priority) {
        if (priority <= Thread.MAX_PRIORITY || !(scheduling instanceof PriorityParameters parameters)) {
            return false;
        }
        parameters.setPriority(priority);
        return true;
    }

    /** A plain priority means nothing to a real-time thread. */
    @Override
    public void plainPriorityChanged(int priority) {}

    @Override
    public int basePriority(int plainPriority) {
        return scheduling.dispatchPriority();
    }

    @Override
    public void interrupt() {
        if (!AsynchronouslyInterruptedException.getGeneric().interruptAt(handle())) {
            super.interrupt();
        }
        preemptIfDue();
    }

    @Override
    protected void live() {
        memory.run(life);
    }

    private void liveInInitialArea() {
        if (isHandler()) {
            ((AsyncEventHandler) owner).serve();
            return;
        }
        Releases.awaitFirstRelease();
        runBody();
        Releases.retire();
        leaveFeasibilitySet();
    }

    private void spawnInContext(Thread thread, long stackSize) {
        memory.retain();
        try {
            spawn(thread, scheduling.dispatchPriority(), thread.isDaemon(), noHeap, stackSize);
        } catch (RuntimeException | Error failure) {
            memory.release();
            throw failure;
        }
    }

    private void applyParameters() {
        applyScheduling(false);
        applyGroup();
        applyRelease();
    }

    private void applyScheduling(boolean requeue) {
        if (handle() != 0) {
            Releases.followPriority(handle(), scheduling.id(), scheduling.dispatchPriority(), requeue);
        }
    }

    private void applyRelease() {
        if (isAlive()) {
            release.applyTo(handle());
        }
    }

    private void applyGroup() {
        Releases.joinGroup(handle(), group == null ? 0 : group.id());
        if (group != null && isAlive()) {
            group.publish();
        }
    }

    private void updateFeasibilitySet() {
        if (inFeasibilitySet) {
            FeasibilitySet.put(id, scheduling, release);
        }
    }

    private SchedulingParameters accept(SchedulingParameters parameters, Scheduler forScheduler) {
        SchedulingParameters chosen = parameters != null ? parameters : defaultScheduling();
        if (forScheduler instanceof PriorityScheduler && !(chosen instanceof PriorityParameters)) {
            throw new IllegalArgumentException("the priority scheduler needs PriorityParameters");
        }
        PriorityScheduler.checkPriority(chosen.dispatchPriority());
        return bind(chosen, "scheduling parameters");
    }

    private ReleaseParameters accept(ReleaseParameters parameters) {
        if (!(parameters instanceof PeriodicParameters) && Releases.isAwaitingPeriod(handle())) {
            throw new IllegalThreadStateException("the thread is waiting for its next period");
        }
        return bind(parameters != null ? parameters : new AperiodicParameters(), "release parameters");
    }

    private <T extends SharedParameters> T bind(T parameters, String description) {
        if (parameters != null) {
            memory.requireReachable(parameters, description);
            parameters.bindTo(owner);
        }
        return parameters;
    }

    private static SchedulingParameters defaultScheduling() {
        SchedulableState creator = current();
        return creator != null
                ? (SchedulingParameters) creator.scheduling.clone()
                : new PriorityParameters(PriorityScheduler.NORM);
    }
}
