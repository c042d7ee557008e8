import javax.realtime.ImmortalMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RelativeTime;
import javax.realtime.WaitFreeWriteQueue;

/**
 * A 1 kHz control loop that no collector can delay, and an ordinary thread that logs what it does.
 *
 * <p>The loop is a no-heap thread, so all that it touches is made in static initialisers, which
 * allocate in immortal memory. It passes readings through a wait-free queue, so it never waits for
 * the logger, which makes garbage as it pleases.
 *
 * <p>Usage: {@code ControlLoop [periods]}. Try it with {@code --gc=mark-sweep} and {@code --stats}.
 */
public final class ControlLoop {
    private static final int PERIOD_NANOS = 1_000_000;
    private static final double PERIOD_SECONDS = PERIOD_NANOS / 1e9;
    private static final double TARGET_SPEED = 100;
    private static final int QUEUE_LENGTH = 256;
    private static final int PERIODS_PER_LINE = 100;

    private static final WaitFreeWriteQueue QUEUE = new WaitFreeWriteQueue(QUEUE_LENGTH);
    private static final Controller CONTROLLER = new Controller();

    private static final class Reading {
        int period;
        double speed;
        double drive;
    }

    /** A proportional-integral controller, and the motor that it drives. */
    private static final class Controller extends NoHeapRealtimeThread {
        private static final double PROPORTIONAL_GAIN = 0.8;
        private static final double INTEGRAL_GAIN = 8;
        private static final double MOTOR_LAG_SECONDS = 0.1;

        /**
         * Immortal memory is never freed, so readings are used again, in turn. There are enough for
         * a full queue, one in the logger's hands, and one to fill.
         */
        private final Reading[] readings = new Reading[QUEUE_LENGTH + 2];

        private int sent;
        private double speed;
        private double integral;

        int periods;
        int missed;
        int dropped;

        Controller() {
            super(
                    new PriorityParameters(PriorityScheduler.instance().getMaxPriority()),
                    new PeriodicParameters(new RelativeTime(0, PERIOD_NANOS)),
                    ImmortalMemory.instance());
            setName("control");
            for (int i = 0; i < readings.length; i++) {
                readings[i] = new Reading();
            }
        }

        @Override
        public void run() {
            for (int period = 1; period <= periods; period++) {
                double error = TARGET_SPEED - speed;
                integral += error * PERIOD_SECONDS;
                double drive = PROPORTIONAL_GAIN * error + INTEGRAL_GAIN * integral;
                speed += (drive - speed) * PERIOD_SECONDS / MOTOR_LAG_SECONDS;
                send(period, drive);
                while (!waitForNextPeriod()) {
                    missed++;
                }
            }
        }

        private void send(int period, double drive) {
            Reading reading = readings[sent % readings.length];
            reading.period = period;
            reading.speed = speed;
            reading.drive = drive;
            if (QUEUE.write(reading)) {
                sent++;
            } else {
                dropped++;
            }
        }
    }

    private ControlLoop() {}

    public static void main(String[] args) throws InterruptedException {
        CONTROLLER.periods = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        Thread logger = new Thread(ControlLoop::log, "logger");
        logger.start();
        CONTROLLER.start();
        CONTROLLER.join();
        logger.interrupt();
        logger.join();
        System.out.printf(
                "%d periods, %d deadlines missed, %d readings dropped%n",
                CONTROLLER.periods, CONTROLLER.missed, CONTROLLER.dropped);
    }

    private static void log() {
        try {
            while (true) {
                Reading reading = (Reading) QUEUE.read();
                String line =
                        String.format(
                                "%5d ms  speed %6.2f  drive %6.2f",
                                reading.period, reading.speed, reading.drive);
                if (reading.period % PERIODS_PER_LINE == 0) {
                    System.out.println(line);
                }
            }
        } catch (InterruptedException finished) {
            // A read notices the interrupt only when the queue is empty, so nothing is lost.
        }
    }
}
