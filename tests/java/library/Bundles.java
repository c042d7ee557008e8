import java.text.MessageFormat;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Resource bundles, and logging through them. */
// @stderr WARNING: to the console
public class Bundles {
    public static class Table extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"answer", 42}};
        }
    }

    static final class Printer extends Handler {
        @Override
        public void publish(LogRecord record) {
            System.out.println(record.getLevel() + " " + record.getSourceClassName() + "."
                    + record.getSourceMethodName() + " " + new SimpleFormatter().formatMessage(record));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    public static void main(String[] args) {
        for (Locale locale : new Locale[] {Locale.GERMANY, Locale.JAPAN}) {
            ResourceBundle bundle = ResourceBundle.getBundle("messages", locale);
            System.out.println(bundle.getLocale() + " " + bundle.getString("farewell") + " "
                    + new MessageFormat(bundle.getString("files"), locale).format(new Object[] {1200}));
        }
        Show.value("class", () -> ResourceBundle.getBundle("Bundles$Table").getObject("answer"));
        Show.value("no bundle", () -> ResourceBundle.getBundle("absent", Locale.UK));

        Logger logger = Logger.getLogger("app", "messages");
        logger.addHandler(new Printer());
        logger.warning("to the console");
        logger.fine("dropped");
        logger.setLevel(Level.ALL);
        Logger.getLogger("app.part").log(Level.FINE, "files", 1);
        System.getLogger("app").log(System.Logger.Level.DEBUG, "through {0}", "System.Logger");
    }
}
