package javax.realtime;

/** An event was fired while its handler's queue of arrivals was full. */
public class ArrivalTimeQueueOverflowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one without a message. */
    public ArrivalTimeQueueOverflowException() {}

    /** Creates one with a message. */
    public ArrivalTimeQueueOverflowException(String message) {
        super(message);
    }
}
