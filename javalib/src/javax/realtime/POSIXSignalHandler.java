package javax.realtime;

import java.util.HashMap;
import java.util.Map;

/**
 * Lets signals release event handlers. While a signal has a handler it has no other effect. The
 * constants have Linux's numbers; those of signals that Linux lacks are refused.
 */
public final class POSIXSignalHandler {
    private static final int LAST_SIGNAL = 64;
    private static final Map<String, Integer> NUMBERS = new HashMap<>();
    private static final AsyncEvent[] EVENTS = new AsyncEvent[LAST_SIGNAL + 1];

    public static final int SIGHUP = define("SIGHUP", 1);
    public static final int SIGINT = define("SIGINT", 2);
    public static final int SIGQUIT = define("SIGQUIT", 3);
    public static final int SIGILL = define("SIGILL", 4);
    public static final int SIGTRAP = define("SIGTRAP", 5);
    public static final int SIGABRT = define("SIGABRT", 6);
    public static final int SIGIOT = define("SIGIOT", 6);
    public static final int SIGBUS = define("SIGBUS", 7);
    public static final int SIGFPE = define("SIGFPE", 8);
    public static final int SIGKILL = define("SIGKILL", 9);
    public static final int SIGUSR1 = define("SIGUSR1", 10);
    public static final int SIGSEGV = define("SIGSEGV", 11);
    public static final int SIGUSR2 = define("SIGUSR2", 12);
    public static final int SIGPIPE = define("SIGPIPE", 13);
    public static final int SIGALRM = define("SIGALRM", 14);
    public static final int SIGTERM = define("SIGTERM", 15);
    public static final int SIGCHLD = define("SIGCHLD", 17);
    public static final int SIGCLD = define("SIGCLD", 17);
    public static final int SIGCONT = define("SIGCONT", 18);
    public static final int SIGSTOP = define("SIGSTOP", 19);
    public static final int SIGTSTP = define("SIGTSTP", 20);
    public static final int SIGTTIN = define("SIGTTIN", 21);
    public static final int SIGTTOU = define("SIGTTOU", 22);
    public static final int SIGURG = define("SIGURG", 23);
    public static final int SIGXCPU = define("SIGXCPU", 24);
    public static final int SIGXFSZ = define("SIGXFSZ", 25);
    public static final int SIGVTALRM = define("SIGVTALRM", 26);
    public static final int SIGPROF = define("SIGPROF", 27);
    public static final int SIGWINCH = define("SIGWINCH", 28);
    public static final int SIGIO = define("SIGIO", 29);
    public static final int SIGPOLL = define("SIGPOLL", 29);
    public static final int SIGPWR = define("SIGPWR", 30);
    public static final int SIGSYS = define("SIGSYS", 31);

    public static final int SIGCANCEL = define("SIGCANCEL", LAST_SIGNAL + 1);
    public static final int SIGEMT = define("SIGEMT", LAST_SIGNAL + 2);
    public static final int SIGFREEZE = define("SIGFREEZE", LAST_SIGNAL + 3);
    public static final int SIGLOST = define("SIGLOST", LAST_SIGNAL + 4);
    public static final int SIGLWP = define("SIGLWP", LAST_SIGNAL + 5);
    public static final int SIGTHAW = define("SIGTHAW", LAST_SIGNAL + 6);
    public static final int SIGWAITING = define("SIGWAITING", LAST_SIGNAL + 7);

    static {
        for (int signal = 1; signal <= LAST_SIGNAL; signal++) {
            EVENTS[signal] = new AsyncEvent();
        }
    }

    private POSIXSignalHandler() {}

    /** Adds a handler for the signal. */
    public static synchronized void addHandler(int signal, AsyncEventHandler handler) {
        eventOf(signal).addHandler(handler);
        listenIfHandled(signal);
    }

    /** Removes a handler of the signal, if it has that one. */
    public static synchronized void removeHandler(int signal, AsyncEventHandler handler) {
        eventOf(signal).removeHandler(handler);
        listenIfHandled(signal);
    }

    /** Makes this the signal's only handler; null removes them all. */
    public static synchronized void setHandler(int signal, AsyncEventHandler handler) {
        eventOf(signal).setHandler(handler);
        listenIfHandled(signal);
    }

    static int numberOfHappening(String happening) {
        Integer signal = NUMBERS.get(Checks.notNull(happening, "happening"));
        if (signal == null || !canBeHandled(signal)) {
            throw new UnknownHappeningException(
                    "no happening is called " + happening + "; they are signals, like SIGUSR1");
        }
        return signal;
    }

    private static int define(String name, int signal) {
        NUMBERS.put(name, signal);
        return signal;
    }

    private static boolean canBeHandled(int signal) {
        return signal > 0 && signal <= LAST_SIGNAL && signal != SIGKILL && signal != SIGSTOP;
    }

    private static AsyncEvent eventOf(int signal) {
        if (!canBeHandled(signal)) {
            throw new IllegalArgumentException("signal " + signal + " cannot be handled on Linux");
        }
        return EVENTS[signal];
    }

    private static void listenIfHandled(int signal) {
        EVENTS[signal].listen(signal, !EVENTS[signal].handlers.isEmpty());
    }
}
