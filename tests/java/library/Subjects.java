// @no-stress
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.security.PrivilegedExceptionAction;
import javax.security.auth.Subject;

/** Subject.doAs needs no security manager. Its subject reaches new threads, and then ends. */
@SuppressWarnings("removal")
public class Subjects {
    static final Subject USER = new Subject();

    static Void report() {
        System.out.println(Subject.getSubject(AccessController.getContext()) == USER);
        return null;
    }

    public static void main(String[] args) throws Exception {
        Subject.doAs(USER, (PrivilegedExceptionAction<Void>) () -> {
            Thread child = new Thread(Subjects::report);
            child.start();
            child.join();
            Subject.doAs(new Subject(), (PrivilegedAction<Void>) Subjects::report);
            return report();
        });
        report();
    }
}
